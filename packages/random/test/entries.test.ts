// What both entries do, and how they agree.
import { assertDistribution } from '@prng/tests';
import { describe, expect, test } from 'vitest';
import * as full from '../src/index.js';
import * as mini from '../src/mini.js';

const take = (length, draw) => Array.from({ length }, () => draw());

const everything = ({ seed, float, int, boolean, pick, shuffle, weighted, fork }) => [
  seed,
  ...take(200, () => [float(), float(-1, 1), int(1, 6), int(0, 2 ** 31), int(0, 2 ** 45)]),
  ...take(20, () => [boolean(0.3), pick('abc'), shuffle('abcdef'), int(0n, 10n ** 30n)]),
  take(20, weighted({ coin: 60, herb: 0, gem: 5 })),
  fork('a', 1.5, 2n ** 70n).float(),
];

test.each(['text', -2.5, 2n ** 80n])('with the seed %s they give and save the same', (seed) => {
  const [large, small] = [full, mini].map(({ createRandom }) => createRandom(seed));
  expect(everything(small)).toEqual(everything(large));
  expect(small.toJSON()).toEqual(large.toJSON());
  const restored = [full.restoreRandom(JSON.stringify(small)), mini.restoreRandom(large.toJSON())];
  expect(restored.map(everything)).toEqual([small, large].map(everything));
});

describe.each([
  ['the full entry', full],
  ['mini', mini],
])('%s', (_name, { createRandom, restoreRandom }) => {
  test('weighted takes a record or a Map, as it takes two lists', () => {
    const drops = (...args) => take(100, createRandom(1).weighted(...args));
    const expected = drops(['coin', 'length', 'gem'], [60, 2, 5]);
    const table = { coin: 60, length: 2, gem: 5 };
    expect(drops(table)).toEqual(expected);
    expect(drops(new Map(Object.entries(table)))).toEqual(expected);
    const sword = {};
    expect(drops(new Map([[sword, 1]]))[0]).toBe(sword);
    expect(() =>
      assertDistribution(createRandom(1).weighted(table), { weights: table }),
    ).not.toThrow();
  });

  test.each([
    [{}, /empty list/],
    [{ coin: '60' }, /weight 0 must/],
    [new Set('ab'), /the weights must be/],
    [Float64Array.of(1, 2), /the weights must be/],
  ])('weighted refuses %o alone', (table, message) => {
    expect(() => createRandom(1).weighted(table)).toThrow(message);
  });

  test.each([
    ['Array.from of a length', (f) => Array.from({ length: 4 }, f)],
    ['Array.from of text', (f) => Array.from('abcd', f)],
    ["a typed array's map", (f) => [...new Float64Array(4).map(f)]],
    ['map', (f) => [9, 0, 1, 3].map(f)],
    ['replace', (f) => 'x x x x'.replace(/x/g, f).split(' ').map(Number)],
    ['an index alone', (f) => [0, 1, 2, 3].map((index) => f(index))],
  ])('float stands in for Math.random in %s', (_use, use) => {
    expect(use(createRandom(1).float)).toEqual(take(4, createRandom(1).float));
  });

  test('a method of one parameter takes each value of a list for it', () => {
    const lists = ['abc', 'defg', 'hi'];
    for (const [method, values] of Object.entries({
      pick: lists,
      shuffle: lists,
      boolean: [0.1, 0.9, 0.5],
    })) {
      const draw = createRandom(1)[method];
      const expected = values.map((value) => draw(value));
      expect(values.map(createRandom(1)[method])).toEqual(expected);
      expect(Array.from(values, createRandom(1)[method])).toEqual(expected);
    }
  });

  test.each([
    ['float', [0, 1, 5], /Array.from/],
    ['float', [0, 3, [2, 3]], /Array.from/],
    ['float', ['1', 500], /min 1 to max 500/],
    ['int', [1, 6, 10], /Array.from/],
    ['boolean', [0.5, 100], /Array.from/],
    ['pick', ['abc', 100], /Array.from/],
    ['shuffle', ['abc', 100], /Array.from/],
  ])('%s refuses %j, and draws nothing', (method, args, message) => {
    const random = createRandom(1);
    expect(() => random[method](...args)).toThrow(message);
    expect(random.float()).toBe(createRandom(1).float());
  });

  test('int between bigints is the same integer, as a bigint', () => {
    const [big, small] = [createRandom(1), createRandom(1)];
    expect(take(50, () => big.int(1n, 6n))).toEqual(take(50, () => BigInt(small.int(1, 6))));
    expect(big.int(2n ** 70n + 1n, 2n ** 70n + 1n)).toBe(2n ** 70n + 1n);
    expect(big.int(0, 2n ** 70n)).toBeTypeOf('bigint');
  });

  test('a damaged state is refused', () => {
    const saved = createRandom(1).toJSON();
    const generator = saved.generator.replace(/"words":\["\d/, '$&1');
    expect(() => restoreRandom({ ...saved, generator })).toThrow(/damaged/);
    expect(() => restoreRandom({ ...saved, version: 2 })).toThrow(/version 2/);
  });
});
