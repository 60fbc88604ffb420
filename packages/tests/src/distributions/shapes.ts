// What several families share.
import type { Tails } from '../special/gamma.js';
import type { NumericDistribution } from './distribution.js';

/** For the survival function e^exponent. */
export const ofLogSurvival = (exponent: number): Tails => ({
  left: -Math.expm1(exponent),
  right: Math.exp(exponent),
});

export const mirrored = ({ left, right }: Tails): Tails => ({ left: right, right: left });

export const WHOLE_LINE = { min: -Infinity, max: Infinity };
export const FROM_ZERO = { min: 0, max: Infinity };

/** What a distribution becomes when it has no spread. */
export function pointMass(value: number): NumericDistribution {
  const tails = (x: number) => ({ left: Number(x >= value), right: Number(x < value) });
  return { tails, min: value, max: value };
}

/** For a distribution that is symmetric about 0, of which `beyond` is P(X > |x|). */
export const symmetricTails = (x: number, beyond: number): Tails =>
  x < 0 ? { left: beyond, right: 1 - beyond } : { left: 1 - beyond, right: beyond };

export function uniformIntegers(min: number, max: number): NumericDistribution {
  const levels = max - min + 1;
  return {
    tails: (k) => ({ left: (k - min + 1) / levels, right: (max - k) / levels }),
    pmf: () => 1 / levels,
    min,
    max,
    isWhole: true,
  };
}
