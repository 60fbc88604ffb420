import type { Wording } from '@prng/core';
import type { Model } from '../../models/model.js';
import type { Naming } from '../../values/naming.js';

/** How values map to fractions: level = floor((value - min) * perUnit + rounding), over `levels`. */
export interface Scale {
  min: number;
  max: number;
  whole: boolean;
  /** `Infinity` for continuous values. */
  levels: number;
  perUnit: number;
  rounding: number;
  /**
   * How many different values the tests of exact values may count on, at most 2^64. It is fewer
   * than `levels` where rounding has blurred the last places.
   */
  exactLevels: number;
  /** For integers beyond 2^53 that come as bigints: the least and the greatest, exactly. */
  big?: { min: bigint; max: bigint };
  /** For reals that come in steps: how many bits they have. */
  resolution?: number;
  /** Integers must be a multiple of this from the least. */
  step?: number;
  /** Whether `max + 1` may come in the place of 0, as long as 0 does not come. */
  mayStartAtOne?: boolean;
  /** The low bits of integers that never vary, and so are not tested. */
  unusedLowBits?: number;
  /** The width of the words that hold the values, if they come in such. */
  storedBits?: number;
  /** Says this in words, for the user. */
  description?: string;
  /** In words: the bits or values that never come, and are passed over. */
  passedOver?: string;
  /** Why the values may fail by design. */
  explanation?: string;
  /** For values that are not meant to be uniform: what makes fractions of them. */
  model?: Model;
  /** What to say of a value outside the range. */
  advice?: Wording;
}

const MOST_NAMED = 2 ** 16;

export function namingOf(scale: Scale, symbols?: readonly string[]): Naming | undefined {
  const { levels, exactLevels, min, perUnit, rounding } = scale;
  // A range that is counted from 0, though it starts at 1, has a place that never comes.
  const isExact = levels === exactLevels && rounding < 1;
  return isExact && levels <= MOST_NAMED ? { least: min, step: 1 / perUnit, symbols } : undefined;
}

export const resolutionText = (bits: number): string =>
  bits === 1 ? "1 bit's resolution" : `${bits} bits' resolution`;
