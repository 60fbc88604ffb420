import type { Chunk } from './chunk.js';
import type { Scale } from './scale.js';

/** The first values of a stream as exact integers. Reals are counted in steps of their resolution. */
export interface ExactValues {
  values: BigUint64Array;
  range: { min: bigint; max: bigint };
}

/** Keeps so many values of the chunks that go by. */
export class FirstValues {
  readonly #places: BigUint64Array;
  #count = 0;

  constructor(most: number) {
    this.#places = new BigUint64Array(most);
  }

  get full(): boolean {
    return this.#count === this.#places.length;
  }

  push({ low, high }: Chunk): void {
    const halves = new Uint32Array(this.#places.buffer);
    for (let i = 0; i < low.length && !this.full; i++, this.#count++) {
      halves[2 * this.#count] = low[i];
      halves[2 * this.#count + 1] = high?.[i] ?? 0;
    }
  }

  /** Integers keep their own values if they are not negative, and all their bits are there. */
  on({ whole, min, max, big, exactLevels, unusedLowBits }: Scale): ExactValues {
    const span = big ? big.max - big.min + 1n : BigInt(Math.round(max - min + 1));
    const areIntact = whole && !unusedLowBits && Number(span) === exactLevels && span <= 2n ** 64n;
    const levels = areIntact ? span : BigInt(Math.ceil(exactLevels));
    const own = areIntact ? (big?.min ?? BigInt(min)) : 0n;
    const least = own >= 0n && own + levels <= 2n ** 64n ? own : 0n;
    return {
      values: this.#places.subarray(0, this.#count).map((place) => place + least),
      range: { min: least, max: least + levels - 1n },
    };
  }
}
