import type { Outcome } from '../measurement.js';

/** A stretch of the stream, as 32-bit words. It is plain data, fit for `postMessage`. */
export interface Segment {
  words: Uint32Array;
  /** How many words came before it. */
  start: number;
}

/** What a test counted. The counts of several segments simply add up, and are exact to 2^53. */
export interface Counts {
  cells: Float64Array;
  wordsRead: number;
  /** How many segments they come from. */
  segments: number;
}

/** A test without an end, which counts in each segment on its own. */
export interface OngoingTest {
  name: string;
  setting?: string;
  /** As in a `StatisticalTest`. */
  positions?: number[];
  /** The part of the segment that it reads; `undefined` to pass over this one. */
  sample(segment: Segment): Uint32Array | undefined;
  count(words: Uint32Array): Float64Array;
  conclude(totals: Counts): Outcome[];
}

/** The usual length of a segment. */
export const SEGMENT_WORDS = 2 ** 22;

/** The first segment of each doubling may be as long as this, for the tests that need a large sample. */
export const LONG_SEGMENT_WORDS = 2 ** 24;

/** From here on, a long segment costs little beside the doubling that it begins. */
export const LONG_SEGMENTS_FROM = 2 ** 30;

export const beginsDoubling = (start: number): boolean => Number.isInteger(Math.log2(start));

/** Reads all of the first `fullyUntil` words, and then a share of each segment of `least` words or more. */
export function sampling(
  share: number,
  least: number,
  fullyUntil = SEGMENT_WORDS,
): OngoingTest['sample'] {
  return ({ words, start }) => {
    if (words.length < least) return undefined;
    return start < fullyUntil
      ? words
      : words.subarray(0, Math.max(least, Math.floor(share * words.length)));
  };
}
