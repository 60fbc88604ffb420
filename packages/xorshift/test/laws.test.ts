import { generatorLaws, resealed } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import { restore, xorshift, xoshiro128pp } from '../src/index.js';
import { generators } from './generators.js';

for (const [name, create] of Object.entries(generators)) {
  generatorLaws(name, create, { restore });
}

test('bad seeds, states and parameters are named', () => {
  expect(() => xoshiro128pp(2n ** 64n)).toThrow('2^64 - 1');
  expect(() => xoshiro128pp.fromWords([0, 0, 0, 0])).toThrow(/dead/);
  expect(() => xorshift({ w: 32, a: 32, b: 1, c: 1 })).toThrow(/a must be from 1 to 31/);
  expect(() => restore(resealed(xoshiro128pp(1), { generator: 'other' }))).toThrow(
    /unknown generator/,
  );
});
