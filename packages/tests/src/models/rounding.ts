// Reals that were printed, or stored as float32, are discrete: each stands for all that round to it.
import { isFloat32 } from '../values/float32.js';

export interface Rounding {
  /** The distance between neighbouring values near x; 0 if they have all the digits of a double. */
  stepAt(x: number): number;
  /** For the user. */
  words: string;
}

/** A double has about 16, and rounding to this many cannot be seen in any sample. */
const MOST_DIGITS = 12;

/** Rounding a number is slow, and so many show how all were printed. */
const LOOKED_AT = 4096;

export function roundingOf(sample: Float64Array): Rounding {
  const values = sample
    .subarray(0, LOOKED_AT)
    .filter((value) => value !== 0 && Number.isFinite(value));
  let digits = 0;
  let decimals = 0;
  for (const value of values) {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    const own = mantissa.replace('.', '').length;
    digits = Math.max(digits, own);
    decimals = Math.max(decimals, own - 1 - Number(exponent));
  }
  if (digits > 7 && values.every(isFloat32)) {
    return { stepAt: (x) => 2 ** (Math.floor(Math.log2(Math.abs(x))) - 23), words: ', as float32' };
  }
  if (digits > MOST_DIGITS) return { stepAt: () => 0, words: '' };
  // With a fixed number of decimals, a later and larger value may have more digits than any so far.
  const finest = 10 ** -decimals;
  const ofDigits = (x: number) => 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - digits);
  const isFixed = digits < 3 || values.every((value) => ofDigits(value) < 1.5 * finest);
  if (!isFixed) {
    return { stepAt: (x) => Math.max(finest, ofDigits(x)), words: `, rounded to ${digits} digits` };
  }
  return {
    stepAt: () => finest,
    words: `, rounded to ${decimals > 0 ? `${decimals} decimals` : 'whole numbers'}`,
  };
}
