// The named distributions: their parameters, their range, and both tails of their distribution function.
import { betaTails } from '../special/beta.js';
import { gammaTails, normalTails, type Tails } from '../special/gamma.js';

/** A distribution of numbers. */
export interface Law {
  /** The chances of at most x, and of more than x. */
  tails(x: number): Tails;
  min: number;
  max: number;
  isWhole?: boolean;
  /** A function of the user's, whose range is not known. */
  isOwn?: boolean;
  mean?: number;
  sd?: number;
}

/** What a parameter must be, in words and as a check. */
export type Rule = [words: string, holds: (value: number) => boolean];

const ANY: Rule = ['a finite number', () => true];
const POSITIVE: Rule = ['above 0', (value) => value > 0];
const CHANCE: Rule = ['from 0 to 1', (value) => value >= 0 && value <= 1];
const COUNT: Rule = ['a whole number from 1', (value) => Number.isSafeInteger(value) && value > 0];

export interface Family {
  parameters: Record<string, Rule>;
  /** The parameters that its bare name stands for, if it has a standard form. */
  standard?: number[];
  law(...parameters: number[]): Law;
}

const ofExponent = (exponent: number): Tails => ({
  left: -Math.expm1(exponent),
  right: Math.exp(exponent),
});
const mirrored = ({ left, right }: Tails): Tails => ({ left: right, right: left });
const FROM_ZERO = { min: 0, max: Infinity };

export const FAMILIES: Record<string, Family> = {
  normal: {
    parameters: { mean: ANY, sd: POSITIVE },
    standard: [0, 1],
    law: (mean, sd) => ({
      tails: (x) => normalTails((x - mean) / sd),
      min: -Infinity,
      max: Infinity,
      mean,
      sd,
    }),
  },
  lognormal: {
    parameters: { mu: ANY, sigma: POSITIVE },
    standard: [0, 1],
    law: (mu, sigma) => ({ tails: (x) => normalTails((Math.log(x) - mu) / sigma), ...FROM_ZERO }),
  },
  exponential: {
    parameters: { rate: POSITIVE },
    standard: [1],
    law: (rate) => ({
      tails: (x) => ofExponent(-rate * x),
      ...FROM_ZERO,
      mean: 1 / rate,
      sd: 1 / rate,
    }),
  },
  uniform: {
    parameters: { min: ANY, max: ANY },
    standard: [0, 1],
    law(min, max) {
      if (min >= max) throw new RangeError(`uniform needs min below max, not ${min} and ${max}`);
      const span = max - min;
      return { tails: (x) => ({ left: (x - min) / span, right: (max - x) / span }), min, max };
    },
  },
  gamma: {
    parameters: { shape: POSITIVE, scale: POSITIVE },
    law: (shape, scale) => ({
      tails: (x) => gammaTails(shape, x / scale),
      ...FROM_ZERO,
      mean: shape * scale,
      sd: Math.sqrt(shape) * scale,
    }),
  },
  beta: {
    parameters: { a: POSITIVE, b: POSITIVE },
    law: (a, b) => ({
      tails: (x) => betaTails(a, b, x),
      min: 0,
      max: 1,
      mean: a / (a + b),
      sd: Math.sqrt((a * b) / (a + b + 1)) / (a + b),
    }),
  },
  poisson: {
    parameters: { mean: ['above 0, and at most 10^15', (mean) => mean > 0 && mean <= 1e15] },
    law: (mean) => ({
      tails: (k) => mirrored(gammaTails(k + 1, mean)),
      ...FROM_ZERO,
      isWhole: true,
      mean,
      sd: Math.sqrt(mean),
    }),
  },
  binomial: {
    parameters: { n: COUNT, p: CHANCE },
    law: (n, p) => ({
      tails: (k) => mirrored(betaTails(k + 1, n - k, p)),
      min: p === 1 ? n : 0,
      max: p === 0 ? 0 : n,
      isWhole: true,
      mean: n * p,
      sd: Math.sqrt(n * p * (1 - p)),
    }),
  },
  geometric: {
    parameters: { p: ['above 0, and at most 1', (p) => p > 0 && p <= 1] },
    law: (p) => ({
      tails: (k) => ofExponent(k * Math.log1p(-p)),
      min: 1,
      max: p === 1 ? 1 : Infinity,
      isWhole: true,
      mean: 1 / p,
      sd: Math.sqrt(1 - p) / p,
    }),
  },
};
