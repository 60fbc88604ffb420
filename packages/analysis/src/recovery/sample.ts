// Numbers whose generator is not known, in the forms that the searches read.
import type { Integer } from '@prng/core';
import { bigIntIn, integerIn, toBigInt } from '@prng/core/engine';

/** What the values can be. Without either, they are reals from 0 to 1. */
export interface SampleOptions {
  /** They are integers from `min` to `max`, of which there are at most 2^64. */
  range?: { min: Integer; max: Integer };
  /** They are integers below 2^bits. */
  bits?: number;
}

/** Each value as its place among the possible ones, from 0. */
export interface Sample {
  places: BigUint64Array;
  levels: bigint;
  /** The value in place 0. */
  least: bigint;
}

/** The places on a circle of at most 2^32 points, so that doubles hold their sums exactly. */
export interface Circle {
  points: Float64Array;
  size: number;
}

/** Each search errs on a perfect source with at most this chance. */
export const FALSE_FIND = 1e-11;

function placeOfReal(value: number | bigint, index: number): bigint {
  if (typeof value !== 'number' || !(value >= 0 && value <= 1)) {
    throw new RangeError(
      `value ${index + 1} is ${value}, not a real from 0 to 1: for integers, give their range or bits`,
    );
  }
  return BigInt(Math.min(Math.floor(value * 2 ** 53), 2 ** 53 - 1));
}

export function sampleOf(
  values: ArrayLike<number | bigint>,
  { range, bits }: SampleOptions,
): Sample {
  if (range && bits !== undefined) throw new RangeError('give a range or bits, but not both');
  if (!range && bits === undefined) {
    return {
      places: BigUint64Array.from(Array.from(values, placeOfReal)),
      levels: 2n ** 53n,
      least: 0n,
    };
  }
  const least = toBigInt(range?.min ?? 0, 'the least value');
  const greatest = range
    ? bigIntIn(range.max, 'the greatest value', least + 1n, least + 2n ** 64n - 1n)
    : 2n ** BigInt(integerIn(bits as number, 'bits', 1, 64)) - 1n;
  const places = new BigUint64Array(values.length);
  for (let i = 0; i < places.length; i++) {
    places[i] = bigIntIn(values[i], `value ${i + 1}`, least, greatest) - least;
  }
  return { places, levels: greatest - least + 1n, least };
}

export function circleOf({ places, levels }: Sample): Circle {
  const size = levels < 2n ** 32n ? levels : 2n ** 32n;
  const points = new Float64Array(places.length);
  for (let i = 0; i < points.length; i++) points[i] = Number((places[i] * size) / levels);
  return { points, size: Number(size) };
}

/** How far an integer is from the nearest multiple of `size`. */
export function distanceFromZero(x: number, size: number): number {
  return Math.abs(x - size * Math.round(x / size));
}

/**
 * Whether successive values jump about. Constant, sorted and bunched ones do not, and would satisfy
 * relations that say nothing of a generator. Of uniform ones, at least half of the steps are this long.
 */
export function jumpsAbout({ points, size }: Circle): boolean {
  let jumps = 0;
  for (let i = 1; i < points.length; i++) {
    if (distanceFromZero(points[i] - points[i - 1], size) >= size / 8) jumps++;
  }
  return jumps >= points.length / 4;
}
