// The generator underneath, and going back in place.
import { fillInt, shuffle, splitStreams, toMathRandom, uniformInt } from '@prng/core';
import { minstd, pcg32 } from '@prng/lcg';
import { defaultRng } from '@prng/lcg/numpy';
import { xoshiro128pp, xoshiro128ss } from '@prng/xorshift';
import { expect, test } from 'vitest';
import { createRandom, restoreRandom } from '../src/index.js';
import * as mini from '../src/mini.js';

const take = (length, draw) => Array.from({ length }, () => draw());

test('the methods and the generator draw from one position, which is that of xoshiro128pp', () => {
  const random = createRandom('shared');
  const twin = xoshiro128pp.restore(JSON.stringify(random.generator));
  const use = (rng, roll) => [
    roll(),
    take(3000, () => rng.nextUint32()).at(-1),
    roll(),
    rng.fill(new Float64Array(5001)).at(-1),
    roll(),
    fillInt(rng, new Int8Array(100), 1, 6).at(-1),
    rng.jump(2n ** 70n).nextNative(),
    rng.clone().nextFloat(),
    splitStreams(rng, 2).streams[1].nextUint32(),
    roll(),
    [rng.describe(), rng.period, rng.range, rng.toJSON()],
  ];
  expect(use(random.generator, () => random.int(1, 1e9))).toEqual(
    use(twin, () => uniformInt(twin, 1, 1e9)),
  );
});

test.each([
  ['a seed', (seed) => createRandom(seed)],
  ['a generator', (seed) => createRandom(pcg32(seed))],
  [
    'a restored generator',
    (seed) => restoreRandom(createRandom(pcg32(seed)).toJSON(), pcg32.restore),
  ],
])('restore takes along all that an object of %s has handed out', (_of, create) => {
  const drawer = (random) => {
    const { float, fork, generator } = random;
    const drop = random.weighted({ coin: 1, herb: 1, gem: 1 });
    return () => [take(2000, drop), float(), generator.nextUint32(), fork(1).float(), random.seed];
  };
  const original = create(1);
  original.normal();
  const saved = JSON.stringify(original);
  const expected = drawer(original)();
  for (const random of [original, create(2)]) {
    const draw = drawer(random);
    draw();
    random.restore(saved);
    expect(JSON.stringify(random)).toBe(saved);
    expect(draw()).toEqual(expected);
  }
});

test.each([
  ['a damaged state', createRandom(1), '{"format":"@prng/random"', undefined, /damaged/],
  [
    'a generator of another package',
    createRandom(1),
    createRandom(pcg32(1)),
    pcg32.restore,
    /another/,
  ],
  ['a like generator', createRandom(1), createRandom(xoshiro128ss(1)), undefined, /another/],
  ['a seed', createRandom(minstd(1)), createRandom(1), undefined, /belongs to/],
])('restore refuses %s, and stays where it is', (_what, random, other, restore, message) => {
  const before = JSON.stringify(random);
  expect(() => random.restore(other.toJSON?.() ?? other, restore)).toThrow(message);
  expect(JSON.stringify(random)).toBe(before);
});

test('mini refuses a state that draws from another generator', () => {
  for (const rng of [pcg32(1), xoshiro128ss(1)]) {
    expect(() => mini.restoreRandom(createRandom(rng).toJSON())).toThrow(/with @prng\/random/);
  }
});

test.each([createRandom, defaultRng])("core's samplers draw from the generator of %o", (create) => {
  const use = (source) => [
    uniformInt(source, 1, 6),
    shuffle(source, [1, 2, 3, 4]),
    fillInt(source, new Int8Array(100), 1, 6),
  ];
  expect(use(create(1))).toEqual(use(create(1).generator));
  expect(() => splitStreams(create(1), 2)).toThrow(/\.generator/);
  expect(() => toMathRandom(create(1))).toThrow(/\.generator/);
});

test.each(['normal', 'lognormal', 'cauchy'])('%s as a callback says what to write', (method) => {
  const draw = createRandom(1)[method];
  expect(() => Array.from({ length: 3 }, draw)).toThrow(/write \(\) =>/);
  expect(() => [1, 2].map(draw)).toThrow(/write Array.from/);
  expect(draw(undefined, 2)).toBe(createRandom(1)[method](0, 2));
});

test.each([
  ['normal', [0, 1]],
  ['lognormal', [0, 1]],
  ['exponential', [1]],
  ['gamma', [1, 1]],
  ['beta', [1, 1]],
  ['studentT', [1]],
  ['chiSquare', [1]],
  ['cauchy', [0, 1]],
  ['weibull', [1, 1]],
  ['pareto', [1, 1]],
  ['triangular', [0, 1, 2]],
  ['poisson', [1]],
  ['binomial', [1, 0.5]],
  ['geometric', [0.5]],
  ['zipf', [5, 1]],
])("%s refuses NumPy's size", (method, args) => {
  for (const size of [500, [2, 3]]) {
    expect(() => createRandom(1)[method](...args, size)).toThrow(/write Array.from/);
  }
});

test('a distribution of one parameter works as a callback', () => {
  const { poisson, exponential } = createRandom(1);
  const twin = createRandom(1);
  expect([Array.from([4, 40], poisson), Array.from({ length: 2 }, exponential)]).toEqual([
    [twin.poisson(4), twin.poisson(40)],
    [twin.exponential(), twin.exponential()],
  ]);
});
