// Packs values of any range into 32-bit words, and cuts those into segments.
import { binaryWidth, type Chunk } from '../input/chunk.js';
import {
  beginsDoubling,
  LONG_SEGMENT_WORDS,
  LONG_SEGMENTS_FROM,
  SEGMENT_WORDS,
  type Segment,
} from './ongoing.js';

/** The first judgement comes after so many values. */
const FIRST_VALUES = 128;

/** How many bits of each value go into the words: a power of two that it can supply fairly. */
function shareOf(levels: number): number {
  const width = binaryWidth(levels);
  // Fractions of other ranges are fair to their last bit only in the limit, and terabytes would tell.
  const fair = width ?? Math.min(8, Math.log2(levels));
  return 2 ** Math.floor(Math.log2(fair));
}

export class SegmentCutter {
  /** The segments that are complete, in order. */
  readonly ready: Segment[] = [];
  readonly #share: number;
  readonly #hasLowBits: boolean;
  readonly #newWords: (length: number) => Uint32Array;
  #words: Uint32Array;
  #start = 0;
  #segments = 0;
  /** The bits in the present segment. */
  #filled = 0;

  constructor(levels: number, newWords: (length: number) => Uint32Array) {
    this.#share = shareOf(levels);
    this.#hasLowBits = binaryWidth(levels) !== undefined;
    this.#newWords = newWords;
    this.#words = newWords(FIRST_VALUES / this.valuesPerWord);
  }

  get valuesPerWord(): number {
    return 32 / this.#share;
  }

  push(chunk: Chunk): void {
    for (let at = 0; at < chunk.low.length; ) {
      const room = (32 * this.#words.length - this.#filled) / this.#share;
      const end = Math.min(chunk.low.length, at + room);
      this.#pack(chunk, at, end);
      this.#filled += (end - at) * this.#share;
      at = end;
      if (this.#filled === 32 * this.#words.length) this.cut();
    }
  }

  #pack({ fractions, low, high }: Chunk, start: number, end: number): void {
    const share = this.#share;
    const words = this.#words;
    if (share === 64 && high) {
      for (let i = start, at = this.#filled / 32; i < end; i++) {
        words[at++] = high[i];
        words[at++] = low[i];
      }
      return;
    }
    // Where a value has more bits than its share, segments take its top and its lowest in turn.
    const takesLow = this.#hasLowBits && this.#segments % 2 === 1;
    const source = takesLow ? low : fractions;
    if (share === 32) {
      words.set(source.subarray(start, end), this.#filled / 32);
      return;
    }
    const shift = takesLow ? 0 : 32 - share;
    const mask = 2 ** share - 1;
    for (let i = start, bit = this.#filled; i < end; i++, bit += share) {
      words[bit >>> 5] = (words[bit >>> 5] << share) | ((source[i] >>> shift) & mask);
    }
  }

  /** Ends the present segment, at its last whole word. */
  cut(): void {
    const length = Math.floor(this.#filled / 32);
    if (length === 0) return;
    this.ready.push({ words: this.#words.subarray(0, length), start: this.#start });
    this.#start += length;
    this.#segments++;
    this.#filled = 0;
    const isLong = this.#start >= LONG_SEGMENTS_FROM && beginsDoubling(this.#start);
    this.#words = this.#newWords(
      isLong ? LONG_SEGMENT_WORDS : Math.min(this.#start, SEGMENT_WORDS),
    );
  }
}
