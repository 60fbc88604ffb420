import type { Expectation } from '../distributions/expectation.js';
import type { StatisticalTest } from '../test.js';
import type { Chunk } from '../values/chunk.js';
import type { Draws } from '../values/draws.js';
import type { Items, Values } from '../values/values.js';
import type { RangeOptions } from './scale/inference.js';
import type { Scale } from './scale/scale.js';

export type StreamBatch = Values | Items | Chunk;

/**
 * Values in order, and what is known of them. Only `batches` is needed. The other fields are read
 * once, when the first batch has come.
 */
export interface Stream extends RangeOptions {
  /** Read once. A batch need hold only until the next is asked for. */
  batches: Iterable<StreamBatch> | AsyncIterable<StreamBatch>;
  /** For a stream whose batches are chunks already. Any other scale is told from the first values. */
  scale?: Scale;
  /** The width of the words that hold the values, if they do not come in a typed array of it. */
  storedBits?: number;
  /** How many values there are, where that is known. */
  length?: number;
  /** Whether it is sure to end. The cheap tests then read all of it. */
  isFinite?: boolean;
  /** Whether to read it to that end whatever the tests need, so that no bad value goes unseen. */
  isChecked?: boolean;
  /** About how many times as long a value takes as on SIMD. Tests read fewer of a slow stream. */
  cost?: number;
  /** For rows of draws, as in a lottery. */
  draws?: Draws;
  /** @internal Whether the values, no more than `SAMPLE_VALUES`, are all different by design. Only their order is tested. */
  isOneOrder?: boolean;
  /** What the values are meant to be, unless the options say. */
  expect?: Expectation;
  /** The words that the values 0, 1, 2, ... stand for. */
  symbols?: readonly string[];
  /** Whether the batches hold pairs of a value and how often it came, in place of the values. */
  holdsCounts?: boolean;
  /** For a stream that can also be opened at any position. */
  seek?: Seek;
}

/** How a stream is opened at any position. */
export interface Seek {
  /** Plain data from which another thread can open the same stream, if there is such. */
  recipe?: unknown;
  /** Whether this test cannot take the values as they are, and gets 32-bit words made of them. */
  needsWords(test: StatisticalTest): boolean;
  /** Says so to the user. */
  wordsNote: string;
  /** For values that are just one or two words: fills `words` with those from the word `start` on. */
  fillWords?(start: number, words: Uint32Array): void;
  /** What a repetition of this test reads from position `start`, up to `length` values. */
  open(test: StatisticalTest, repetition: number, start: number, length: number): Iterable<Chunk>;
}
