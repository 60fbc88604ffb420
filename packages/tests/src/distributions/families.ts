// Every distribution that can be stated is one row. Its parsing, its place in the type `Expectation`,
// the command's help and the playground's list all come from here.

import { betaTails } from '../special/beta.js';
import { gammaTails, normalTails, type Tails } from '../special/gamma.js';
import { sumOfDice } from './dice.js';
import type { DistributionRow, NumericDistribution } from './distribution.js';
import { COUNT, family, NOT_NEGATIVE, POSITIVE, PROBABILITY, REAL } from './family.js';
import { ownCdf } from './own-cdf.js';
import { parseWeights } from './weights.js';

/** For the survival function e^exponent. */
const ofLogSurvival = (exponent: number): Tails => ({
  left: -Math.expm1(exponent),
  right: Math.exp(exponent),
});

const mirrored = ({ left, right }: Tails): Tails => ({ left: right, right: left });

const WHOLE_LINE = { min: -Infinity, max: Infinity };
const FROM_ZERO = { min: 0, max: Infinity };

/** What a distribution becomes when it has no spread. */
function constant(value: number): NumericDistribution {
  const tails = (x: number) => ({ left: Number(x >= value), right: Number(x < value) });
  return { tails, min: value, max: value };
}

export function continuousUniform(min: number, max: number): NumericDistribution {
  if (min >= max) throw new RangeError(`uniform needs min below max, not ${min} and ${max}`);
  const span = max - min;
  return { tails: (x) => ({ left: (x - min) / span, right: (max - x) / span }), min, max };
}

export const DISTRIBUTIONS = {
  weights: { example: 'coin=60,herb=20,gem=5', parse: parseWeights },
  dice: {
    example: '2d6',
    parse: (formula: string) => ({ text: `dice:${formula}`, law: sumOfDice(String(formula)) }),
  },
  shuffle: {
    example: '',
    parse(given: true) {
      if (typeof given === 'string' && given !== '') {
        throw new RangeError('shuffle takes no parameters');
      }
      return { text: 'a fair shuffle' };
    },
  },
  normal: family({
    parameters: { mean: REAL, sd: NOT_NEGATIVE },
    defaults: { mean: 0, sd: 1 },
    example: 'mean=0,sd=1',
    define({ mean, sd }) {
      if (sd === 0) return constant(mean);
      return { tails: (x) => normalTails((x - mean) / sd), ...WHOLE_LINE, mean, sd };
    },
  }),
  lognormal: family({
    parameters: { mu: REAL, sigma: NOT_NEGATIVE },
    defaults: { mu: 0, sigma: 1 },
    example: 'mu=0,sigma=1',
    define({ mu, sigma }) {
      if (sigma === 0) return constant(Math.exp(mu));
      return { tails: (x) => normalTails((Math.log(x) - mu) / sigma), ...FROM_ZERO };
    },
  }),
  exponential: family({
    parameters: { rate: POSITIVE },
    defaults: { rate: 1 },
    example: 'rate=2',
    define: ({ rate }) => ({
      tails: (x) => ofLogSurvival(-rate * x),
      ...FROM_ZERO,
      mean: 1 / rate,
      sd: 1 / rate,
    }),
  }),
  uniform: family({
    parameters: { min: REAL, max: REAL },
    defaults: { min: 0, max: 1 },
    example: 'min=-1,max=1',
    define: ({ min, max }) => continuousUniform(min, max),
  }),
  gamma: family({
    parameters: { shape: POSITIVE, scale: POSITIVE },
    defaults: { scale: 1 },
    example: 'shape=2,scale=3',
    define: ({ shape, scale }) => ({
      tails: (x) => gammaTails(shape, x / scale),
      ...FROM_ZERO,
      mean: shape * scale,
      sd: Math.sqrt(shape) * scale,
    }),
  }),
  beta: family({
    parameters: { a: POSITIVE, b: POSITIVE },
    example: 'a=2,b=5',
    define: ({ a, b }) => ({
      tails: (x) => betaTails(a, b, x),
      min: 0,
      max: 1,
      mean: a / (a + b),
      sd: Math.sqrt((a * b) / (a + b + 1)) / (a + b),
    }),
  }),
  poisson: family({
    // Beyond this, the values near the mean are no longer all exact as doubles.
    parameters: { mean: { words: 'from 0 to 10^15', has: (mean) => mean >= 0 && mean <= 1e15 } },
    example: 'mean=4',
    define: ({ mean }) => ({
      tails: (k) => mirrored(gammaTails(k + 1, mean)),
      min: 0,
      max: mean === 0 ? 0 : Infinity,
      isWhole: true,
      mean,
      sd: Math.sqrt(mean),
    }),
  }),
  binomial: family({
    parameters: { n: COUNT, p: PROBABILITY },
    example: 'n=10,p=0.3',
    define: ({ n, p }) => ({
      tails: (k) => mirrored(betaTails(k + 1, n - k, p)),
      min: p === 1 ? n : 0,
      max: p === 0 ? 0 : n,
      isWhole: true,
      mean: n * p,
      sd: Math.sqrt(n * p * (1 - p)),
    }),
  }),
  geometric: family({
    parameters: { p: { words: 'above 0, and at most 1', has: (p) => p > 0 && p <= 1 } },
    example: 'p=0.2',
    define: ({ p }) => ({
      tails: (k) => ofLogSurvival(k * Math.log1p(-p)),
      min: 1,
      max: p === 1 ? 1 : Infinity,
      isWhole: true,
      mean: 1 / p,
      sd: Math.sqrt(1 - p) / p,
    }),
  }),
  cdf: {
    parse: (cdf: (x: number) => number) => ({
      text: 'the stated distribution function',
      law: ownCdf(cdf),
    }),
  },
} satisfies Record<string, DistributionRow<never>>;
