import { requireLittleEndian } from '@prng/core/engine';
import { declaredRange, inferScale, SAMPLE_VALUES } from '../scale/inference.js';
import { asNumber, type Scale, stretchOf, type Values } from '../scale/scale.js';
import { type Chunk, lengthOf, stretchOfChunk } from './chunk.js';
import { converter } from './conversion.js';
import type { Stream } from './stream.js';

/** Turns a stream's batches into chunks, once the first values have shown their scale. */
export class Intake {
  readonly #stream: Stream;
  readonly #limit: number;
  #storedBits: number | undefined;
  /** The first values wait here until their scale is known. */
  #waiting: (number | bigint)[] = [];
  #convert: ReturnType<typeof converter> | undefined;
  scale: Scale | undefined;
  count = 0;

  /** What comes after `limit` values is not even looked at. Throws on an empty range. */
  constructor(stream: Stream, limit: number) {
    requireLittleEndian();
    declaredRange(stream);
    this.#stream = stream;
    this.#limit = limit;
    this.#storedBits = stream.storedBits;
    this.scale = stream.scale;
  }

  get isFull(): boolean {
    return this.count === this.#limit;
  }

  /**
   * No chunk runs across a multiple of {@link SAMPLE_VALUES}, and each holds until the next is made.
   * Throws a `ValueError` at a value that is no number, or out of range.
   */
  *chunksOf(batch: Values | Chunk): Generator<Chunk> {
    if (this.#stream.scale) {
      const chunk = stretchOfChunk(batch as Chunk, 0, this.#limit - this.count);
      this.count += lengthOf(chunk);
      yield chunk;
      return;
    }
    const values = batch as Values;
    if (typeof values?.length !== 'number') {
      throw new TypeError('a chunk of values must be an array or a typed array');
    }
    const kind = /^(?:Big)?(?:Uint|Int)(\d+)/.exec(Object(values)[Symbol.toStringTag]);
    if (kind) this.#storedBits ??= Number(kind[1]);

    for (let at = 0; at < values.length && !this.isFull; ) {
      const room = Math.min(SAMPLE_VALUES - (this.count % SAMPLE_VALUES), this.#limit - this.count);
      const piece = stretchOf(values, at, at + room);
      const offset = this.count;
      at += piece.length;
      this.count += piece.length;
      if (this.#convert) {
        yield this.#convert(piece, offset);
        continue;
      }
      for (let i = 0; i < piece.length; i++) {
        asNumber(piece[i], offset + i);
        this.#waiting.push(piece[i]);
      }
      if (this.count === SAMPLE_VALUES) yield* this.flush(1);
    }
  }

  /** Settles the scale on the values that wait for it, unless they are fewer than `fewest`. */
  *flush(fewest: number): Generator<Chunk> {
    if (this.#waiting.length < fewest) return;
    const values = this.#waiting as Values;
    this.#waiting = [];
    this.scale = inferScale(values, this.#stream, this.#storedBits);
    this.#convert = converter(this.scale, values.length);
    yield this.#convert(values, 0);
  }
}
