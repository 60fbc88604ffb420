// A value far from all the others, such as a 66 among dice, is likelier a slip than a draw.
import type { Batch } from '@prng/tests';

/** With fewer values, a wide gap at an end says little. */
const FEWEST_VALUES = 30;

/** More strays than this, or than one in a hundred, are a part of the distribution. */
const MOST_SLIPS = 5;

export interface Slip {
  value: number;
  line: number;
  /** The least and the greatest of the other values. */
  min: number;
  max: number;
}

/**
 * Whether `far` is further from these values, in rising order, than they are from each other. Values
 * that crowd in a small part of their span may have a long tail, and two values may be the commonest of three.
 */
function liesApart(far: number, rest: Float64Array): boolean {
  const [min, max] = [rest[0], rest[rest.length - 1]];
  const quartile = (number: number) => rest[Math.floor((number * rest.length) / 4)];
  const isCompact = max > min && quartile(3) - quartile(1) >= (max - min) / 8;
  return isCompact && Math.max(far - max, min - far) > max - min;
}

/** The first value of a text file's batch that lies so far out. */
export function slipIn({ values, lines }: Batch): Slip | undefined {
  if (!lines || values.length < FEWEST_VALUES) return undefined;
  const numbers = Float64Array.from(values as ArrayLike<number | bigint>, Number);
  const sorted = numbers.slice().sort();
  const most = Math.min(MOST_SLIPS, Math.ceil(sorted.length / 100));
  for (let count = most; count > 0; count--) {
    for (let below = 0; below <= count; below++) {
      const end = sorted.length - (count - below);
      const rest = sorted.subarray(below, end);
      const strays = [...sorted.subarray(0, below), ...sorted.subarray(end)];
      if (!strays.every((stray) => liesApart(stray, rest))) continue;
      const index = numbers.findIndex((value) => strays.includes(value));
      return {
        value: numbers[index],
        line: lines[index],
        min: rest[0],
        max: rest[rest.length - 1],
      };
    }
  }
  return undefined;
}

export const slipText = ({ value, line, min, max }: Slip): string =>
  `line ${line}: ${value} lies far from the other values, which run from ${min} to ${max}, and is likely a slip`;
