import { pcg32 } from '@prng/lcg';
import { assertDistribution } from '@prng/tests';
import { expect, test } from 'vitest';
import { logBinomial, logPoisson } from '../src/chances.js';
import { createRandom, restoreRandom } from '../src/index.js';
import { DISTRIBUTIONS } from './cases.js';

const draws = 30_000;

test.each(DISTRIBUTIONS)('%s of %j has its distribution', (method, args, expected) => {
  const draw = createRandom(expected)[method];
  expect(() => assertDistribution(() => draw(...args), expected, { draws })).not.toThrow();
});

test("the chances that decide a rejection are SciPy's", () => {
  expect(logPoisson(0, -12, 12)).toBeCloseTo(-12.0, 9);
  expect(logPoisson(3, -9, 12)).toBeCloseTo(-6.337039519864053, 9);
  expect(logPoisson(40, 6.7, 33.3)).toBeCloseTo(-3.3983438353014748, 9);
  expect(logPoisson(10300, 300, 10000)).toBeCloseTo(-9.994559298822423, 9);
  expect(logBinomial(0, -10, 40, 0.25)).toBeCloseTo(-11.507282898071235, 9);
  expect(logBinomial(7, -3, 40, 0.25)).toBeCloseTo(-2.456557582637558, 9);
  expect(logBinomial(40, 30, 40, 0.25)).toBeCloseTo(-55.451774444795625, 9);
  expect(logBinomial(5100, 100, 10000, 0.5)).toBeCloseTo(-6.83091986663203, 9);
});

test('picks, shuffles and weighted draws are fair', () => {
  const { pick, shuffle, sample, weighted } = createRandom('fair');
  const weights = { a: 60, b: 0, c: 25, d: 14.9, e: 0.1 };
  expect(() => {
    assertDistribution(() => pick(new Set('xyz')), 'weights:x=1,y=1,z=1', { draws });
    assertDistribution(() => shuffle(Uint8Array.of(1, 2, 3, 4, 5)), 'shuffle', { draws });
    assertDistribution(() => sample('abcde', 5), 'shuffle', { draws });
    assertDistribution(weighted(Object.keys(weights), Object.values(weights)), { weights });
    // Each second draw is weighted among the two that are left.
    assertDistribution(
      () => sample('abc', 2, [1, 2, 3]).join(''),
      { weights: { ab: 2 / 5, ac: 3 / 5, ba: 2 / 4, bc: 6 / 4, ca: 3 / 3, cb: 6 / 3 } },
      { draws },
    );
  }).not.toThrow();
});

test('items are left as they are, and may change after a table is made', () => {
  const random = createRandom(1);
  const items = Object.freeze([1, 2, 3]);
  expect(random.shuffle(items).sort()).toEqual(items);
  const changing = ['only'];
  const drop = random.weighted(changing, [1]);
  changing.pop();
  expect(drop()).toBe('only');
});

test('degenerate and huge parameters give their values at once', () => {
  const { poisson, binomial, geometric, gamma, beta, float } = createRandom(1);
  expect([
    poisson(0),
    binomial(0, 0.5),
    binomial(9, 0),
    binomial(9, 1),
    geometric(1),
    float(2, 2),
  ]).toEqual([0, 0, 0, 9, 1, 2]);
  for (let i = 0; i < 200; i++) {
    expect([
      poisson(1e300) / 1e300,
      gamma(1e300) / 1e300,
      2 * beta(1e300, 1e300),
      binomial(2 ** 53 - 1, 0.5) / 2 ** 52,
    ]).toEqual(new Array(4).fill(expect.closeTo(1, 6)));
    expect([0, 1]).toContain(beta(1e-320, 1e-320));
  }
});

test('a fork depends on the seed and the keys alone', () => {
  const random = createRandom('world');
  const keys = [
    ['a', 'b'],
    ['ab'],
    ['ab', ''],
    [1],
    ['1'],
    [1, 0],
    [1.5],
    [2 ** 32 + 1],
    [2n ** 64n],
    [-1],
    [],
  ];
  const firsts = () => keys.map((some) => random.fork(...some).float());
  const before = firsts();
  const others = [
    random.float(),
    random.fork('a').fork('b').float(),
    createRandom('other').fork(1).float(),
  ];
  expect(firsts()).toEqual(before);
  expect(new Set([...before, ...others]).size).toBe(keys.length + others.length);
});

test.each([['text'], [-2.5], [2n ** 80n], [undefined]])(
  'with the seed %s, a restored object goes on and forks as the original',
  (seed) => {
    const random = createRandom(seed);
    expect(createRandom(random.seed).float()).toBe(random.float());
    for (let i = 0; i < 3000; i++) random.normal();
    const restored = restoreRandom(JSON.stringify(random));
    const next = (one) => [one.seed, one.gamma(2), one.fork('key').float()];
    expect(next(restored)).toEqual(next(random));
    expect(() => restoreRandom({ ...random.toJSON(), version: 2 })).toThrow(/version 2/);
    expect(() => restoreRandom({ ...random.toJSON(), digest: [] })).toThrow(/damaged/);
  },
);

test('it draws from a generator that it is given', () => {
  const random = createRandom(pcg32(7));
  expect(random.float()).toBe(pcg32(7).nextFloat());
  expect(random.fork(1).float()).toBe(createRandom(pcg32(7)).fork(1).float());
  expect(() => restoreRandom(JSON.stringify(random))).toThrow(/pass its restore/);
  expect(restoreRandom(JSON.stringify(random), pcg32.restore).float()).toBe(random.float());
});

test.each([
  ['float', [2, 1], /min 2 to max 1/],
  ['float', [5], /max undefined/],
  ['int', [6, 1], /max 1 is below min 6/],
  ['int', [1, Number.NaN], /max must/],
  ['boolean', [2], /probability/],
  ['pick', [[]], /empty list of items/],
  [
    'pick',
    [
      [1, 2],
      [9, 1],
    ],
    /no weights/,
  ],
  ['shuffle', [5], /items must be/],
  ['sample', [[1, 2], 3], /count/],
  ['sample', [[1, 2], 1, [1, -1]], /weight 1/],
  ['weighted', [[], []], /empty list of items/],
  ['weighted', [[1, 2], [1]], /2 items and 1 weights/],
  ['weighted', [[1, 2]], /the weights must be/],
  ['normal', [0, -1], /sd/],
  ['lognormal', [Number.NaN], /^mu/],
  ['exponential', [0], /rate/],
  ['gamma', [1, 0], /^scale/],
  ['beta', [1], /^b must/],
  ['poisson', [-1], /^mean/],
  ['binomial', [1.5, 0.5], /^n must/],
  ['binomial', [5, '0.5'], /^p must/],
  ['geometric', [0], /^p must/],
  ['studentT', [0], /^df must/],
  ['chiSquare', [-1], /^df must/],
  ['cauchy', [0, 0], /^scale must/],
  ['weibull', [], /^shape must/],
  ['pareto', [1, Infinity], /^scale must/],
  ['triangular', [0, 3, 1], /in that order/],
  ['triangular', [-1e308, 0, 1e308], /max - min must/],
  ['zipf', [0], /^n must/],
  ['zipf', [2.5], /^n must/],
  ['zipf', [10, -1], /^s must/],
  ['fork', [{}], /each key/],
])('%s refuses %j, and draws nothing', (method, args, message) => {
  const random = createRandom(1);
  expect(() => random[method](...args)).toThrow(message);
  expect(random.float()).toBe(createRandom(1).float());
});

test.each([[Number.NaN], [null], [Math.random]])('%s is no seed', (seed) => {
  expect(() => createRandom(seed)).toThrow(/the seed must be/);
});
