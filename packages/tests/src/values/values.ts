// Values as a source gives them, and what is thrown at a bad one.
import { OptionError, type Wording } from '@prng/core';

/** Values as they are stored. Typed arrays of integers also tell the widest range they can have. */
export type Values = ArrayLike<number> | ArrayLike<bigint>;

/** Values that need not be numbers: words, shuffles, or the rows of a table of counts. */
export type Items = readonly unknown[];

/**
 * A number if the text is one as JavaScript writes it, and else the text.
 * @internal
 */
export const asValue = (text: unknown): unknown =>
  String(Number(text)) === text ? Number(text) : text;

/** A value that is not a number, or lies outside the range. */
export class ValueError extends OptionError {
  /** The value's place in the whole stream, from 0. */
  readonly index: number;

  constructor(index: number, problem: string | Wording) {
    super(
      (spell) => `value ${index + 1}: ${typeof problem === 'string' ? problem : problem(spell)}`,
    );
    this.index = index;
  }
}

/** A value outside the range. Where a distribution was stated, that is a failure and no error. */
export class ImpossibleValue extends ValueError {
  readonly value: unknown;

  constructor(index: number, problem: string | Wording, value: unknown) {
    super(index, problem);
    this.value = value;
  }
}

/** A value as a double. Throws unless it is a number or a `bigint`. `index` is its place. */
export function asNumber(value: unknown, index: number): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new ValueError(index, `${shown} is not a number`);
}

/** The values from `start` to `end`, without a copy if they are a typed array. */
export function sliceValues(values: Values, start: number, end: number): Values {
  if (ArrayBuffer.isView(values)) return (values as Float64Array).subarray(start, end);
  return Array.prototype.slice.call(values, start, end);
}

/** The values as doubles. `offset` is the first one's place in the stream. */
export function asNumbers(values: Values, offset: number): ArrayLike<number> {
  if (ArrayBuffer.isView(values) && typeof values[0] !== 'bigint') return values as Float64Array;
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = asNumber(values[i], offset + i);
  return numbers;
}

/**
 * The width of the words of a typed array of integers.
 * @internal
 */
export function storedBitsOf(values: unknown): number | undefined {
  const width = /^(?:Big)?(?:Uint|Int)(\d+)/.exec(Object(values)[Symbol.toStringTag])?.[1];
  return width === undefined ? undefined : Number(width);
}
