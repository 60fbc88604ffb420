// What the manual claims of assertDistribution.

import { scaled } from '@prng/test-kit/simulation';
import {
  bagOf,
  die,
  differentOf,
  exponential,
  fisherYates,
  LOOT,
  normal,
  pickOf,
  poissonOf,
  RIGHT_SAMPLERS,
  sampleOf,
  smallGamma,
  sumOf,
  uniformsOf,
} from '@prng/test-kit/variates';
import { describe, expect, test } from 'vitest';
import { drawRound } from '../../src/assertion/assert-distribution.js';
import { assertDistribution, exampleExpectations, parseExpectation } from '../../src/index.js';
import { expectHonestTails } from '../tails.js';

/** Many short rounds reach far into the tails, and a few long ones would show a small bias. */
const SIZES = [
  [400, scaled(100)],
  [20_000, scaled(4)],
  [250_000, scaled(1)],
];

function expectCalibrated(label, make, expected, options = {}) {
  const rounds = SIZES.flatMap(([draws, runs]) =>
    Array.from({ length: runs }, (_, run) => {
      const u = uniformsOf(`${label} ${draws} ${run}`);
      const stated = typeof expected === 'function' ? expected(u) : expected;
      return { results: drawRound(make(u), stated, { ...options, draws }).results, structure: [] };
    }),
  );
  expectHonestTails(rounds);
  expect(
    rounds.flatMap(({ results }) => results).filter(({ verdict }) => verdict === 'fail'),
  ).toEqual([]);
  return rounds;
}

const GRID = 2 ** 15;

/** Inversion at 15-bit floats. The cdf is checked against SciPy elsewhere. */
function invertedAtGrid({ tails, min, max, isWhole }) {
  const quantile = (p) => {
    let [low, high] = [Math.max(min - Number(isWhole === true), -1e9), Math.min(max, 1e9)];
    for (let step = 0; step < 100 && (!isWhole || high - low > 1); step++) {
      const middle = isWhole ? Math.floor((low + high) / 2) : (low + high) / 2;
      if (tails(middle).left > p) high = middle;
      else low = middle;
    }
    return isWhole ? high : low;
  };
  // Code that would get -Infinity from 0 takes the middle of each cell.
  const offset = min === -Infinity ? 0.5 : 0;
  const table = Array.from({ length: GRID }, (_, k) => quantile((k + offset) / GRID));
  return (u) => table[Math.floor(GRID * u())];
}

/** One right sampler of doubles for each family of numbers. */
const FAMILIES = exampleExpectations()
  .map(parseExpectation)
  .filter(({ law }) => law)
  .map(({ name }) =>
    RIGHT_SAMPLERS.find(([, expected]) => parseExpectation(expected).name === name),
  );

describe.each([
  ['doubles', (sampler) => sampler],
  ['float32', (sampler) => (u) => Math.fround(sampler(u))],
  ['15-bit floats', (_sampler, law) => invertedAtGrid(law)],
  ['rounded values', (sampler) => (u) => Math.round(sampler(u) / 0.01) / 100],
])('on %s', (form, formOf) => {
  const rounds = [];

  test.each(FAMILIES)('the p-values of %s are honest', (name, expected, sampler) => {
    const formed = formOf(sampler, parseExpectation(expected).law);
    rounds.push(...expectCalibrated(`${name} ${form}`, (u) => () => formed(u), expected));
  });

  test('and so are those of all families together, which reach further', () =>
    expectHonestTails(rounds));
});

const each = (sampler) => (u) => () => sampler(u);

test.each([
  ['weights', each(pickOf(LOOT)), { weights: LOOT }],
  ['a wide Poisson', each(poissonOf(1e6)), 'poisson:mean=1e6'],
  ['shuffles of 4', each((u) => fisherYates(u, 4)), 'shuffle'],
  ['shuffles of 15', each((u) => fisherYates(u, 15)), 'shuffle'],
  ['samples', each((u) => differentOf(u, 6, 49)), 'sample:n=49'],
  ['samples of many', each((u) => differentOf(u, 2, 5000)), 'sample:n=5000'],
  ['a bag', bagOf([1, 1, 2, 3, 4]), 'weights:1=2,2=1,3=1,4=1', { independent: false }],
  [
    'the same normals',
    each(normal),
    (u) => ({ sameAs: Array.from({ length: 3000 }, () => normal(u)) }),
  ],
  [
    'the same counts',
    each(poissonOf(4)),
    (u) => ({ sameAs: Array.from({ length: 300 }, () => poissonOf(4)(u)) }),
  ],
  [
    'the same words',
    each(pickOf(LOOT)),
    (u) => ({ sameAs: Array.from({ length: 3000 }, () => pickOf(LOOT)(u)) }),
  ],
  ['the same function', each(exponential), (u) => ({ sameAs: () => exponential(u) })],
])('the p-values of %s are honest', (name, make, expected, options) => {
  expectCalibrated(name, make, expected, options);
});

function correlated(u) {
  let last = 0;
  return () => {
    last = 0.02 * last + Math.sqrt(1 - 0.02 ** 2) * normal(u);
    return last;
  };
}

test.each([
  ['a deviation of 1.012', each((u) => 1.012 * normal(u)), 'normal'],
  ['a deviation of 0.988', each((u) => 0.988 * normal(u)), 'normal'],
  ['a deviation of 1.01', each((u) => 1.01 * normal(u)), 'normal'],
  ['a mean of 0.02', each((u) => normal(u) + 0.02), 'normal'],
  ['a correlation of 0.02', correlated, 'normal'],
  ['twelve uniforms', each((u) => sumOf(12, () => u()) - 6), 'normal'],
  ['a probability of 51%', each((u) => u() < 0.51), 'bernoulli'],
  ['a probability of 1.2%', each((u) => u() < 0.012), 'bernoulli:p=0.01'],
  [
    'a mean of 0.02 beside the old code',
    each((u) => normal(u) + 0.02),
    (u) => ({ sameAs: () => normal(u) }),
  ],
])('nine runs of ten catch %s', (name, make, expected) => {
  // Fewer runs could not tell nine in ten from eight.
  const runs = Math.max(20, scaled(20));
  const caught = Array.from({ length: runs }, (_, run) => {
    const u = uniformsOf(`power ${name} ${run}`);
    try {
      assertDistribution(make(u), typeof expected === 'function' ? expected(u) : expected);
      return false;
    } catch (error) {
      return error.name === 'AssertionError';
    }
  }).filter(Boolean).length;
  console.log(`${name}: ${caught} of ${runs}`);
  expect(caught).toBeGreaterThanOrEqual(0.9 * runs);
});

test.each([
  [
    'only even values of 1 to 100,000',
    each((u) => 2 * die(u, 50_000)),
    'integers:min=1,max=100000',
  ],
  ['a range that lacks its last value', each((u) => die(u, 19_999)), 'integers:min=1,max=20000'],
  [
    'a pool of 20,000 normals',
    (u, pool = sampleOf('pool', 20_000, normal)) =>
      () =>
        pool[die(u, 20_000) - 1],
    'normal',
  ],
])('the default draws catch %s', (name, make, expected) => {
  expect(() => assertDistribution(make(uniformsOf(name)), expected)).toThrow(/do not follow/);
});

test('the default draws pass float32 gammas of shape 0.1, which underflow', () => {
  const gammas = each((u) => Math.fround(smallGamma(u, 0.1)))(uniformsOf('underflow'));
  expect(assertDistribution(gammas, 'gamma:shape=0.1').unseen).toEqual([]);
});
