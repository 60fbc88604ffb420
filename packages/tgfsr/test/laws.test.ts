import { generatorLaws, resealed } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import { generators } from './generators.js';

const { restore, tgfsr } = family;

for (const [name, create] of Object.entries(generators)) {
  generatorLaws(name, create, { restore });
}

test('dead states are refused', () => {
  const zeros = (count) => new Array(count).fill(0);
  expect(() => family.tt800.fromWords(zeros(25))).toThrow(/dead/);
  expect(() => restore(resealed(family.tt800(1), { words: zeros(25).map(String) }))).toThrow(
    /dead/,
  );
  // Only the top bit of the Mersenne Twister's first word counts.
  expect(() => family.mt19937.fromWords([2 ** 31 - 1, ...zeros(623)])).toThrow(/dead/);
  expect(() => tgfsr({ w: 4, n: 3, m: 1, a: 0 }).fromWords([1, 0, 0])).toThrow(/dead/);
});

test('a state of two bits is never seeded dead', () => {
  const create = tgfsr({ w: 1, n: 2, m: 1, a: 1 });
  for (let seed = 0; seed < 40; seed++) expect(create(seed).nextUint32()).not.toBe(0);
});

test('bad words, seeds and parameters are named', () => {
  expect(() => family.tt800.fromWords([1, 2])).toThrow('needs 25 words, not 2');
  expect(() => family.t400.fromWords(new Array(25).fill(65536))).toThrow(
    'word 0 must be from 0 to 65535',
  );
  expect(() => family.mt19937(2 ** 32)).toThrow('2^32 - 1');
  expect(() => family.mt19937_64(2n ** 64n)).toThrow('2^64 - 1');
  expect(() => family.tt800(1).jump(-1)).toThrow(/forwards/);
  expect(() => tgfsr({ w: 65, n: 3, m: 1, a: 1 })).toThrow('w must be from 1 to 64, not 65');
  expect(() => tgfsr({ w: 8, n: 3, m: 3, a: 1 })).toThrow('m must be from 1 to 2, not 3');
  expect(() => tgfsr({ w: 8, n: 3, m: 1, a: 256 })).toThrow('a must be from 0 to 255');
});
