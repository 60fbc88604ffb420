// The families of real numbers.

import { betaTails } from '../special/beta.js';
import { chiSquareTails, gammaTails, normalTails, type Tails } from '../special/gamma.js';
import type { NumericDistribution } from './distribution.js';
import { family, NOT_NEGATIVE, POSITIVE, REAL } from './family.js';
import {
  FROM_ZERO,
  mirrored,
  ofLogSurvival,
  pointMass,
  symmetricTails,
  uniformIntegers,
  WHOLE_LINE,
} from './shapes.js';

function studentTails(t: number, df: number): Tails {
  // P(|T| > |t|) is the incomplete beta function at df / (df + t^2).
  const ratio = (t * t) / df;
  const { left } = betaTails(df / 2, 1 / 2, 1 / (1 + ratio), 1 / (1 + 1 / ratio));
  return symmetricTails(t, left / 2);
}

function triangular(min: number, mode: number, max: number): NumericDistribution {
  if (!(min <= mode && mode <= max && min < max)) {
    throw new RangeError(
      `triangular needs min, mode and max in that order, not ${min}, ${mode} and ${max}`,
    );
  }
  const [rise, fall, span] = [mode - min, max - mode, max - min];
  /** At the distance `far` from one end and `near` from the mode, on the side that is `own` wide. */
  const tailsOnSide = (far: number, near: number, own: number): Tails => ({
    left: (far * far) / (own * span),
    right: (span - own + (near * (own + far)) / own) / span,
  });
  return {
    tails: (x) =>
      x < mode || fall === 0
        ? tailsOnSide(x - min, mode - x, rise)
        : mirrored(tailsOnSide(max - x, x - mode, fall)),
    min,
    max,
    mean: (min + mode + max) / 3,
    sd: Math.sqrt((rise * rise + rise * fall + fall * fall) / 18),
  };
}

export const CONTINUOUS = {
  uniform: family({
    parameters: { min: REAL, max: REAL },
    defaults: { min: 0, max: 1 },
    example: 'min=-1,max=1',
    alsoCalled: ['float', 'real'],
    define({ min, max }, written) {
      if (min >= max) throw new RangeError(`uniform needs min below max, not ${min} and ${max}`);
      const span = max - min;
      const law = {
        tails: (x: number) => ({ left: (x - min) / span, right: (max - x) / span }),
        min,
        max,
      };
      // Whole values between whole ends that are both written out are a die's.
      const mayBeDie = written === 2 && Number.isInteger(min) && Number.isInteger(max);
      return mayBeDie ? { law, lawIfWhole: uniformIntegers(min, max) } : law;
    },
  }),
  normal: family({
    parameters: { mean: REAL, sd: NOT_NEGATIVE },
    defaults: { mean: 0, sd: 1 },
    example: 'mean=0,sd=1',
    alsoCalled: ['gaussian', 'randn', 'bell'],
    define({ mean, sd }) {
      if (sd === 0) return pointMass(mean);
      return { tails: (x) => normalTails((x - mean) / sd), ...WHOLE_LINE, mean, sd };
    },
  }),
  lognormal: family({
    parameters: { mu: REAL, sigma: NOT_NEGATIVE },
    defaults: { mu: 0, sigma: 1 },
    example: 'mu=0,sigma=1',
    define({ mu, sigma }) {
      if (sigma === 0) return pointMass(Math.exp(mu));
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
  t: family({
    parameters: { df: POSITIVE },
    example: 'df=5',
    alsoCalled: ['student', 'studentt'],
    define: ({ df }) => ({ tails: (x) => studentTails(x, df), ...WHOLE_LINE }),
  }),
  chisquare: family({
    parameters: { df: POSITIVE },
    example: 'df=3',
    alsoCalled: ['chi2'],
    define: ({ df }) => ({
      tails: (x) => chiSquareTails(x, df),
      ...FROM_ZERO,
      mean: df,
      sd: Math.sqrt(2 * df),
    }),
  }),
  cauchy: family({
    parameters: { location: REAL, scale: POSITIVE },
    defaults: { location: 0, scale: 1 },
    example: 'location=0,scale=1',
    alsoCalled: ['lorentz'],
    define: ({ location, scale }) => ({
      tails: (x) =>
        symmetricTails(x - location, Math.atan2(scale, Math.abs(x - location)) / Math.PI),
      ...WHOLE_LINE,
    }),
  }),
  weibull: family({
    parameters: { shape: POSITIVE, scale: POSITIVE },
    defaults: { scale: 1 },
    example: 'shape=2,scale=1',
    define: ({ shape, scale }) => ({
      tails: (x) => ofLogSurvival(-((x / scale) ** shape)),
      ...FROM_ZERO,
    }),
  }),
  pareto: family({
    parameters: { shape: POSITIVE, scale: POSITIVE },
    defaults: { scale: 1 },
    example: 'shape=3,scale=1',
    alsoCalled: ['powerlaw'],
    define: ({ shape, scale }) => ({
      tails: (x) => ofLogSurvival(-shape * Math.log1p((x - scale) / scale)),
      min: scale,
      max: Infinity,
    }),
  }),
  triangular: family({
    parameters: { min: REAL, mode: REAL, max: REAL },
    example: 'min=0,mode=1,max=3',
    define: ({ min, mode, max }) => triangular(min, mode, max),
  }),
};
