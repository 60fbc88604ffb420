// Reals that were printed, or stored as float32, are discrete: each stands for all that round to it.
import { counted } from '@prng/core/internal';
import { isFloat32, shortestFloat32 } from '../values/float32.js';

export interface Rounding {
  /** The distance between neighbouring values near x; 0 if they have all the digits of a double. */
  stepAt(x: number): number;
  /** For the user, such as "rounded to 2 decimals". */
  words?: string;
  /** Whether the values may as well have been rounded down, as k / 2^16 is. */
  mayBeFloor?: boolean;
}

export const NO_ROUNDING: Rounding = { stepAt: () => 0 };

export const roundingTo = (step: number): Rounding => ({
  stepAt: () => step,
  words: `rounded to multiples of ${step}`,
});

/** Whether x / step is whole, but for the noise that `Math.round(z / 0.01) * 0.01` and the like leave. */
export function isMultiple(x: number, step: number): boolean {
  const steps = x / step;
  return Math.abs(steps - Math.round(steps)) <= 1e-9 + Math.abs(steps) * 2 ** -49;
}

/** A double has about 16, and rounding to this many cannot be seen in any sample. */
const MOST_DIGITS = 12;

/** Printing a number is slow, and so many show how all were printed. */
const LOOKED_AT = 4096;

/** The fewest decimals that hold all these values, none of which is 0. */
function decimalsOf(values: Float64Array): number | undefined {
  const sizes = values.map(Math.abs).sort();
  const [median, largest] = [sizes[sizes.length >> 1], sizes[sizes.length - 1]];
  // A value with more digits than a double holds fits any decimals, so most must have fewer.
  for (let decimals = 0; median * 10 ** decimals < 10 ** MOST_DIGITS; decimals++) {
    const step = 10 ** -decimals;
    if (largest > step / 2 && values.every((value) => isMultiple(value, step))) return decimals;
  }
  return undefined;
}

/** The most significant digits that any value has, and the most decimals. */
function printedDigits(values: Float64Array): { digits: number; decimals: number } {
  let [digits, decimals] = [0, 0];
  for (const value of values) {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    const own = mantissa.replace('.', '').length;
    digits = Math.max(digits, own);
    decimals = Math.max(decimals, own - 1 - Number(exponent));
  }
  return { digits, decimals };
}

function toDecimals(decimals: number): Rounding {
  const unit = counted(decimals, 'decimal');
  return {
    ...roundingTo(10 ** -decimals),
    words: `rounded to ${decimals > 0 ? unit : 'whole numbers'}`,
  };
}

/** Below 2^-126 a float32 has no more exponents, and its steps stay the same down to 0. */
const FLOAT32: Rounding = {
  stepAt: (x) => 2 ** (Math.max(-126, Math.floor(Math.log2(Math.abs(x)))) - 23),
  words: 'as float32',
};

/** Floats are made of so many bits, at the least and at the most. Finer ones have no ties to speak of. */
const FIXED_POINT_BITS = { least: 8, most: 32 };

/** For values that are all multiples of a power of two, unless that is only so because they are float32. */
function fixedPointOf(values: Float64Array): Rounding | undefined {
  const largest = values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  for (let bits = 0; bits <= FIXED_POINT_BITS.most; bits++) {
    if (!values.every((value) => Number.isInteger(value * 2 ** bits))) continue;
    const precision = values.every((value) => Math.fround(value) === value) ? 24 : 53;
    if (bits < FIXED_POINT_BITS.least || largest * 2 ** bits > 2 ** precision) return undefined;
    return { stepAt: () => 2 ** -bits, words: `cut to multiples of 2^-${bits}`, mayBeFloor: true };
  }
  return undefined;
}

/** So many large values that all end in 0 show a limit on the digits. One does so with the probability 1/10. */
const TELLING_LARGE_VALUES = 12;

/** How these first values seem to have been rounded. */
export function roundingOf(sample: Float64Array): Rounding {
  const values = sample
    .subarray(0, LOOKED_AT)
    .filter((value) => value !== 0 && Number.isFinite(value));
  const fixedPoint = fixedPointOf(values);
  if (fixedPoint) return fixedPoint;
  const { digits, decimals } = printedDigits(values);
  if (digits > 7 && values.every(isFloat32)) {
    const shortened = values.map(shortestFloat32);
    // Any decimal of six digits can be a float32, so most must need more. Those that were stored as
    // float32 are decimals all the same.
    const short = shortened.filter((value) => Number(value.toPrecision(6)) === value).length;
    if (short < values.length / 2) return FLOAT32;
    if (shortened.some((value, i) => value !== values[i])) return roundingOf(shortened);
  }
  if (digits > MOST_DIGITS) {
    const fixed = decimalsOf(values);
    return fixed === undefined ? NO_ROUNDING : toDecimals(fixed);
  }
  // With a fixed number of decimals, a later and larger value may have more digits than any so far.
  const finest = 10 ** -decimals;
  const ofDigits = (x: number) => 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - digits);
  const large = values.filter((value) => ofDigits(value) > 1.5 * finest);
  if (digits < 2 || large.length < Math.min(TELLING_LARGE_VALUES, values.length))
    return toDecimals(decimals);
  return {
    stepAt: (x) => Math.max(finest, ofDigits(x)),
    words: `rounded to ${counted(digits, 'digit')}`,
  };
}
