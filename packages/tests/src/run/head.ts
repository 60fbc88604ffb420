import type { Scale } from '../input/scale/scale.js';
import { type Chunk, copyOf, lengthOf, sliceChunk } from '../values/chunk.js';

/** The first values of a stream as exact integers. Reals are counted in steps of their resolution. */
export interface ExactValues {
  values: BigUint64Array;
  range: { min: bigint; max: bigint };
}

/** Enough for a picture of 3,000 triples. */
export const PICTURED_VALUES = 9000;

/** Integers keep their own values if they are not negative, and all their bits are there. */
function exactRange({ whole, min, max, big, exactLevels, unusedLowBits }: Scale) {
  const span = big ? big.max - big.min + 1n : BigInt(Math.round(max - min + 1));
  const areIntact = whole && !unusedLowBits && Number(span) === exactLevels && span <= 2n ** 64n;
  const levels = areIntact ? span : BigInt(Math.ceil(exactLevels));
  const own = areIntact ? (big?.min ?? BigInt(min)) : 0n;
  const least = own >= 0n && own + levels <= 2n ** 64n ? own : 0n;
  return { min: least, max: least + levels - 1n };
}

/** The first values of a stream, kept so that they can be read again. */
export class Head {
  readonly #chunks: Chunk[] = [];
  length = 0;

  push(chunk: Chunk): void {
    this.#chunks.push(copyOf(chunk));
    this.length += lengthOf(chunk);
  }

  /** The first `count` values, or as many as there are. */
  *first(count: number): Generator<Chunk> {
    let left = count;
    for (const chunk of this.#chunks) {
      if (left > 0) yield sliceChunk(chunk, 0, left);
      left -= lengthOf(chunk);
    }
  }

  /** As floats in [0, 1), for a picture. */
  get sample(): Float64Array {
    const sample = new Float64Array(Math.min(PICTURED_VALUES, this.length));
    let at = 0;
    for (const { fractions } of this.first(PICTURED_VALUES)) {
      for (let i = 0; i < fractions.length; i++) sample[at++] = fractions[i] / 2 ** 32;
    }
    return sample;
  }

  exactly(count: number, scale: Scale): ExactValues {
    const places = new BigUint64Array(Math.min(count, this.length));
    const halves = new Uint32Array(places.buffer);
    let at = 0;
    for (const { low, high } of this.first(count)) {
      for (let i = 0; i < low.length; i++) {
        halves[at++] = low[i];
        halves[at++] = high?.[i] ?? 0;
      }
    }
    const range = exactRange(scale);
    return { values: range.min > 0n ? places.map((place) => place + range.min) : places, range };
  }
}
