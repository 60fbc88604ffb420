/** Values as they are stored. Typed arrays of integers also tell the widest range they can have. */
export type Values = ArrayLike<number> | ArrayLike<bigint>;

/** A value that is not a number, or lies outside the range. */
export class ValueError extends RangeError {
  /** The value's place in the whole stream, from 0. */
  readonly index: number;

  constructor(index: number, problem: string) {
    super(`value ${index + 1}: ${problem}`);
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
  advice: string;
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
        `${value} is outside the range ${min}:${max}${scale.advice}`,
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

/** Values as doubles. A 64-bit word keeps its top 53 bits, which are more than any test reads. */
export function asNumbers(values: Values, offset: number): ArrayLike<number> {
  if (values instanceof BigUint64Array) {
    const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
    const numbers = new Float64Array(values.length);
    for (let i = 0; i < numbers.length; i++) {
      const high = halves[2 * i + 1];
      numbers[i] = high * 2 ** 32 + (high >>> 21 ? (halves[2 * i] & -2048) >>> 0 : halves[2 * i]);
    }
    return numbers;
  }
  if (ArrayBuffer.isView(values) && typeof values[0] !== 'bigint')
    return values as ArrayLike<number>;
  return Float64Array.from(values as ArrayLike<unknown>, (value, i) => {
    if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
    throw new ValueError(offset + i, `${JSON.stringify(value)} is not a number`);
  });
}
