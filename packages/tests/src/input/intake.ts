import { integerIn, requireLittleEndian } from '@prng/core/engine';
import type { Chunk } from './chunk.js';
import { converter } from './conversion.js';
import { type ExactValues, FirstValues } from './first-values.js';
import { declaredRange, inferScale, type RangeOptions, SAMPLE_VALUES } from './inference.js';
import { asNumber, type Scale, stretchOf, type Values } from './scale.js';

/** How to take values as they come. */
export interface IntakeOptions extends RangeOptions {
  /** The width of the words that hold the values, if they do not come in a typed array of it. */
  storedBits?: number;
  /** The most values to take. Any that follow are passed over. */
  limit?: number;
  /** How many of the first values to keep exactly, for an analysis of your own. */
  keep?: number;
}

/** A limit on the values read, which is `Infinity` if there is none. */
export function checkLimit(limit = Number.POSITIVE_INFINITY): number {
  if (limit === Number.POSITIVE_INFINITY) return limit;
  return integerIn(limit, 'the limit', 0, Number.MAX_SAFE_INTEGER);
}

/** Takes values in any form, works out their scale from the first of them, and hands on chunks. */
export class Intake {
  readonly #options: IntakeOptions;
  readonly #limit: number;
  readonly #take: (chunk: Chunk, scale: Scale) => void;
  readonly #first: FirstValues;
  #storedBits: number | undefined;
  /** The first values wait here until their scale is known. */
  #waiting: (number | bigint)[] = [];
  #convert: ReturnType<typeof converter> | undefined;
  scale: Scale | undefined;
  /** The first values as fractions, for a picture. */
  sample = new Float64Array(0);
  count = 0;

  /** No chunk runs across a multiple of {@link SAMPLE_VALUES}. Throws on an empty range. */
  constructor(options: IntakeOptions, take: (chunk: Chunk, scale: Scale) => void) {
    requireLittleEndian();
    declaredRange(options);
    this.#options = options;
    this.#limit = checkLimit(options.limit);
    this.#first = new FirstValues(integerIn(options.keep ?? 0, 'the number to keep', 0, 2 ** 24));
    this.#take = (chunk, scale) => {
      this.#first.push(chunk);
      take(chunk, scale);
    };
    this.#storedBits = options.storedBits;
  }

  get full(): boolean {
    return this.count === this.#limit;
  }

  get hasKeptAll(): boolean {
    return this.#first.full;
  }

  get kept(): ExactValues | undefined {
    return this.scale && this.#first.on(this.scale);
  }

  get storedBits(): number | undefined {
    return this.#storedBits;
  }

  /** Throws a `ValueError` at a value that is no number, or out of range. */
  push(values: Values): void {
    if (typeof values?.length !== 'number') {
      throw new TypeError('a chunk of values must be an array or a typed array');
    }
    const kind = /^(?:Big)?(?:Uint|Int)(\d+)/.exec(Object(values)[Symbol.toStringTag]);
    if (kind) this.#storedBits ??= Number(kind[1]);
    for (let at = 0; at < values.length && !this.full; ) {
      const room = Math.min(SAMPLE_VALUES - (this.count % SAMPLE_VALUES), this.#limit - this.count);
      const piece = stretchOf(values, at, at + room);
      const offset = this.count;
      at += piece.length;
      this.count += piece.length;
      if (this.#convert && this.scale) {
        this.#take(this.#convert(piece, offset), this.scale);
        continue;
      }
      for (let i = 0; i < piece.length; i++) {
        asNumber(piece[i], offset + i);
        this.#waiting.push(piece[i]);
      }
      if (this.count === SAMPLE_VALUES) this.flush();
    }
  }

  /** Settles the scale on the values so far, if it is not settled yet. There must be some. */
  flush(): void {
    if (this.scale) return;
    const values = this.#waiting as Values;
    this.#waiting = [];
    this.scale = inferScale(values, this.#options, this.#storedBits);
    this.#convert = converter(this.scale, values.length);
    const chunk = this.#convert(values, 0);
    this.sample = Float64Array.from(chunk.fractions.subarray(0, 8192), (word) => word / 2 ** 32);
    this.#take(chunk, this.scale);
  }
}
