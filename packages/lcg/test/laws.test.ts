import { expect, test } from 'vitest';
import { generatorLaws, resealed } from '../../core/test/laws.js';
import * as family from '../src/index.js';
import { generators } from './generators.js';

const { lcg, complement, restore, minstd, java } = family;

for (const [name, create] of Object.entries(generators)) {
  generatorLaws(name, create, { restore });
}

test('bad seeds, states and parameters are named', () => {
  expect(() => minstd(0)).toThrow(/locks .* pass a whole number from 1 to 2147483646/);
  expect(() => minstd(-1)).toThrow(/from 1 to 2147483646/);
  expect(() => complement({ a: 5, m: 64 })(-1)).toThrow(/odd number from 1 to 63/);
  expect(() => minstd(2 ** 31 - 1)).toThrow(/1 to 2147483646/);
  expect(() => java(2 ** 48)).toThrow('2^48 - 1');
  expect(() => complement({ a: 5, m: 64 })(2)).toThrow(/odd number/);
  expect(() => complement({ a: 5, m: 100 })).toThrow(/power of two/);
  expect(() => lcg({ a: 1, m: 1 })).toThrow('m must be from 2 to 2^128, not 1');
  expect(() => lcg({ a: 7, m: 7 })).toThrow('a must be from 1 to 6, not 7');
  expect(() => restore(resealed(minstd(1), { x: '0' }))).toThrow(/dead/);
  expect(() => restore(resealed(minstd(1), { x: '2147483647' }))).toThrow(/saved state x/);
});
