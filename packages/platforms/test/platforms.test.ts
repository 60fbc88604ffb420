import { expectSameCalls, withBigInts } from '@prng/test-kit/calls';
import { describe, expect, test } from 'vitest';
import * as platforms from '../src/index.js';
import dotnet from './vectors/dotnet.json';
import glibc from './vectors/glibc.json';
import lua from './vectors/lua.json';
import php from './vectors/php.json';

const { dotnetRandom, glibcRandom, luaRandom, mulberry32, phpRandom, restore, sfc32 } = platforms;

describe.each([
  ['.NET', dotnetRandom, dotnet],
  ['glibc', glibcRandom, glibc],
  ['Lua', luaRandom, lua],
  ['PHP', phpRandom, php],
])('%s', (_name, create, { cases }) => {
  test.each(cases)('gives its numbers from the seed $seed', ({ seed, calls }) => {
    expectSameCalls(create(...[withBigInts(seed)].flat()), calls);
  });
});

test('a snippet keeps the low 32 bits of its seeds', () => {
  expect(mulberry32(2 ** 40 + 1)()).toBe(0.6270739405881613);
  expect(sfc32(-1, 2 ** 32 + 2, 0, 5)()).toBe(6 / 2 ** 32);
});

test('what those platforms refuse is refused', () => {
  expect(() => dotnetRandom(2 ** 31)).toThrow(/seed/);
  expect(() => dotnetRandom(1).next(-1)).toThrow(/maxValue/);
  expect(() => dotnetRandom(1).next(5, 4)).toThrow(/maxValue/);
  expect(() => luaRandom(1).random(2, 1)).toThrow(/empty/);
  expect(() => luaRandom(1).random(1.5)).toThrow(/whole number/);
  expect(() => phpRandom(1).mtRand(6)).toThrow(/max must/);
  expect(() => phpRandom(1).mtRand(6, 1)).toThrow(/below min/);
  expect(() => mulberry32(0.5)).toThrow(/seed/);
});

test.each([dotnetRandom(1), glibcRandom(1), mulberry32(1), sfc32(1, 2, 3, 4)])(
  'generator %# goes on from its saved state',
  ({ generator }) => {
    generator.jump(100);
    const restored = restore(JSON.stringify(generator));
    expect(restored.fill(new Uint32Array(99))).toEqual(generator.fill(new Uint32Array(99)));
  },
);

test('the released modules are here too', () => {
  const { defaultRng, javaRandom, pythonRandom, randomState, runif, setSeed } = platforms;
  expect([
    pythonRandom(42).randint(1, 6),
    defaultRng(42).integers(1, 7),
    randomState(42).randint(1, 7),
    javaRandom(-1).nextInt(),
    runif(setSeed(1)),
  ]).toEqual([6, 1, 4, 1155099827, 0.2655086631421]);
});
