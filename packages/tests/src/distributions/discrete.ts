// The families of whole numbers.

import { betaTails } from '../special/beta.js';
import { gammaTails } from '../special/gamma.js';
import { powerSum } from '../special/power-sum.js';
import { COUNT, family, NOT_NEGATIVE, PROBABILITY, WHOLE } from './family.js';
import { mirrored, ofLogSurvival, uniformIntegers } from './shapes.js';
import { tabulated } from './tabulated.js';

export const DISCRETE = {
  integers: family({
    parameters: { min: WHOLE, max: WHOLE },
    example: 'min=1,max=6',
    alsoCalled: ['randint', 'range', 'discreteuniform'],
    define({ min, max }) {
      if (min >= max) throw new RangeError(`integers needs min below max, not ${min} and ${max}`);
      return uniformIntegers(min, max);
    },
  }),
  bernoulli: family({
    parameters: { p: PROBABILITY },
    defaults: { p: 0.5 },
    example: 'p=0.3',
    alsoCalled: ['boolean', 'coin'],
    define: ({ p }) => tabulated(0, [1 - p, p]),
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
  zipf: family({
    parameters: {
      n: { words: 'a whole number from 1', has: (n) => COUNT.has(n) && n > 0 },
      s: NOT_NEGATIVE,
    },
    defaults: { s: 1 },
    example: 'n=100,s=1',
    define({ n, s }) {
      const total = powerSum(1, n, s);
      return {
        tails: (k) => ({ left: powerSum(1, k, s) / total, right: powerSum(k + 1, n, s) / total }),
        pmf: (k) => k ** -s / total,
        min: 1,
        max: n,
        isWhole: true,
      };
    },
  }),
};
