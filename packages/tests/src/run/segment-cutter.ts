// Packs values of any range into 32-bit words, and cuts those into segments.
import { binaryWidth } from '@prng/core/integers';
import { SEGMENT_WORDS, segmentLengthAt } from '../segments.js';
import { type Chunk, lengthOf } from '../values/chunk.js';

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
  readonly #share: number;
  readonly #hasLowBits: boolean;
  readonly #hand: (words: Uint32Array, start: number) => void;
  readonly #newWords: (length: number) => Uint32Array;
  readonly #spare: Uint32Array[] = [];
  #words: Uint32Array;
  #start = 0;
  #segments = 0;
  /** The bits in the present segment. */
  #filled = 0;

  /** `hand` is given each segment, with the number of words that came before it. */
  constructor(
    levels: number,
    hand: (words: Uint32Array, start: number) => void,
    newWords = (length: number): Uint32Array => new Uint32Array(length),
  ) {
    this.#share = shareOf(levels);
    this.#hasLowBits = binaryWidth(levels) !== undefined;
    this.#hand = hand;
    this.#newWords = newWords;
    this.#words = new Uint32Array(FIRST_VALUES / this.valuesPerWord);
  }

  get valuesPerWord(): number {
    return 32 / this.#share;
  }

  push(chunk: Chunk): void {
    for (let at = 0; at < lengthOf(chunk); ) {
      const room = (32 * this.#words.length - this.#filled) / this.#share;
      const end = Math.min(lengthOf(chunk), at + room);
      this.#pack(chunk, at, end);
      this.#filled += (end - at) * this.#share;
      at = end;
      if (this.#filled === 32 * this.#words.length) this.cut();
    }
  }

  #pack(chunk: Chunk, start: number, end: number): void {
    const share = this.#share;
    const words = this.#words;
    if (chunk.halves) {
      words.set(chunk.halves.subarray(2 * start, 2 * end), this.#filled / 32);
      return;
    }
    const { fractions, low, high } = chunk;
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
    // The first value ends up lowest, so the words are those of a file of such values.
    for (let i = start, bit = this.#filled; i < end; i++, bit += share) {
      words[bit >>> 5] = (words[bit >>> 5] >>> share) | ((source[i] >>> shift) << (32 - share));
    }
  }

  /** Ends the present segment, at its last whole word. */
  cut(): void {
    const length = Math.floor(this.#filled / 32);
    if (length === 0) return;
    this.#hand(this.#words.subarray(0, length), this.#start);
    this.#start += length;
    this.#segments++;
    this.#filled = 0;
    const next = segmentLengthAt(this.#start);
    this.#words = (next === SEGMENT_WORDS && this.#spare.pop()) || this.#newWords(next);
  }

  /** Takes back a segment that has been counted. One that was transferred has no length any more. */
  reuse(words: Uint32Array): void {
    if (words.length === SEGMENT_WORDS) this.#spare.push(words);
  }
}
