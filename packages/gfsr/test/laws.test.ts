import { generatorLaws, resealed } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import { generators } from './generators.js';

const { gfsr, tausworthe, restore, pf89 } = family;

for (const [name, create] of Object.entries(generators)) {
  generatorLaws(name, create, { restore });
}

test('dead states and bad parameters are named', () => {
  const zeros = new Array(89).fill(0);
  expect(() => pf89.fromBits(zeros)).toThrow(/dead/);
  expect(() => pf89.fromWords(zeros)).toThrow(/dead/);
  expect(() => restore(resealed(pf89(1), { words: zeros.map(String) }))).toThrow(/dead/);
  expect(() => pf89.fromBits('101')).toThrow('89 bits, not 3');
  expect(() => gfsr({ polynomial: 'x^3+x', w: 8 })).toThrow(/constant term/);
  expect(() => gfsr({ polynomial: 'x^3+x+1', w: 2, init: [0] })).toThrow('needs 2 offsets, not 1');
  expect(() => gfsr({ polynomial: 'x^3+x+1', w: 2, delay: 5 })).toThrow(/lewis-payne/);
  expect(() => tausworthe({ polynomial: 'x^3+x+1', w: 2, step: 0 })).toThrow(
    /step must be at least 1/,
  );
});
