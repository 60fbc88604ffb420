import { OptionError, type Wording } from '@prng/core';

/** Values as they are stored. Typed arrays of integers also tell the widest range they can have. */
export type Values = ArrayLike<number> | ArrayLike<bigint>;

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

/** How values map to fractions: level = floor((value - min) * perUnit + rounding), over `levels`. */
export interface Scale {
  min: number;
  max: number;
  whole: boolean;
  /** `Infinity` for continuous values. */
  levels: number;
  perUnit: number;
  rounding: number;
  /** Says this in words, for the user. */
  description: string;
  /** What to say of a value outside the range. */
  advice?: Wording;
}

/** Writes each value as a 32-bit fraction. `offset` is the first one's place in the stream. */
export function toWords(
  values: ArrayLike<number>,
  scale: Scale,
  words: Uint32Array,
  offset: number,
): void {
  const { min, max, whole, perUnit, rounding, levels } = scale;
  if (values instanceof Uint32Array && min === 0 && max === 2 ** 32 - 1 && levels === 2 ** 32) {
    words.set(values);
    return;
  }
  const fine = levels > 2 ** 32;
  const width = fine ? 2 ** 32 / (whole ? levels : max - min) : 2 ** 32 / levels;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max)) {
      throw new ValueError(
        offset + i,
        (spell) => `${value} is outside the range ${min}:${max}${scale.advice?.(spell) ?? ''}`,
      );
    }
    if (whole && !Number.isInteger(value)) {
      throw new ValueError(
        offset + i,
        `${value} is not a whole number, as the values before it are`,
      );
    }
    // Rounded reals have half a cell at each end. The top one wraps round to complete the first.
    if (fine) words[i] = Math.min((value - min) * width, 2 ** 32 - 1);
    else words[i] = Math.ceil((Math.floor((value - min) * perUnit + rounding) % levels) * width);
  }
}

/** A value as a double. Throws unless it is a number or a `bigint`. `index` is its place. */
export function asNumber(value: unknown, index: number): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new ValueError(index, `${shown} is not a number`);
}

/**
 * The first `most` values as doubles. A 64-bit word keeps its top 53 bits, which are more than any
 * test reads. `offset` is the first one's place in the stream.
 */
export function asNumbers(values: Values, offset: number, most: number): ArrayLike<number> {
  if (typeof values?.length !== 'number') {
    throw new TypeError('a chunk of values must be an array or a typed array');
  }
  const length = Math.min(values.length, most);
  if (values instanceof BigUint64Array) {
    const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * length);
    const numbers = new Float64Array(length);
    for (let i = 0; i < length; i++) {
      const high = halves[2 * i + 1];
      numbers[i] = high * 2 ** 32 + (high >>> 21 ? (halves[2 * i] & -2048) >>> 0 : halves[2 * i]);
    }
    return numbers;
  }
  if (ArrayBuffer.isView(values) && typeof values[0] !== 'bigint') {
    return (values as Float64Array).subarray(0, length);
  }
  return Float64Array.from({ length }, (_, i) => asNumber(values[i], offset + i));
}
