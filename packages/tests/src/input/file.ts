// A file's values, as @prng/input gives them and @prng/verdict takes them. Neither needs the other.

import type { Expectation } from '../distributions/expectation.js';
import type { Items, Values } from '../values/values.js';
import type { RangeOptions } from './scale/inference.js';

/** Values in order. All batches but the last are full, so a bad value is found in its own batch. */
export interface Batch {
  values: Values | Items;
  /** Each value's line, for text. */
  lines?: Float64Array;
}

/** A line that holds no value. */
export interface SetAside {
  line: number;
  /** Such as "title", "comment" or "summary". */
  reason: string;
}

/** What became of the lines of a file. */
export interface LinesRead {
  /** A UUID, a token or a row of draws is one. */
  values: number;
  /** The first hundred. */
  setAside: SetAside[];
  /** How many more there are. */
  moreSetAside: number;
}

/** A file of numbers, ready to be read once. */
export interface Input {
  name: string;
  /** Whether it is sure to end, as a file is and a pipe is not. */
  finite: boolean;
  /** Text is checked to its end, even when the tests have enough. */
  isText: boolean;
  batches: AsyncIterable<Batch>;
  /** In words, for the user. */
  description: string;
  /** The width of the words that the file says it holds. */
  storedBits?: number;
  /** The range of the values, where the format settles it. */
  range?: RangeOptions['range'];
  /** The words that the values 0, 1, 2, ... stand for. It may grow while the batches are read. */
  symbols?: readonly string[];
  /** What the values were read as. Those of a shuffle are lists of items. */
  expect?: Expectation;
  /** Whether the values are pairs, of a value and how often it came. */
  holdsCounts?: boolean;
  /** For values that come in rows of one length: that. */
  rowLength?: number;
  /** For text: what has become of its lines so far. */
  linesRead?(): LinesRead;
  /** For binary words: a sentence on the bits that have never changed so far, if there are such. */
  stuckBits?(): string | undefined;
  /** What else the user should know. It may grow while the batches are read. */
  remarks: string[];
}
