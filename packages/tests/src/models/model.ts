// A model reads values that are not meant to be uniform. It makes each a uniform float, on which the
// serial tests work, and keeps what the tests of fit need.

import type { NumericDistribution } from '../distributions/distribution.js';
import type { Chunk } from '../values/chunk.js';
import type { Cells } from './cells.js';

interface AnyModel {
  /** For the user. */
  description: string;
  /** How many items a value has: those of a shuffle, or else 1. */
  width: number;
  /** Throws an `ImpossibleValue` at one that cannot occur. */
  convert(values: ArrayLike<unknown>, offset: number): Chunk;
  /** Two values have the same `low` word with at most this probability. */
  maxProbability: number;
}

/** A chunk's `low` words are the values' cells, and its `originals` the numbers themselves. */
export interface DistributionModel extends AnyModel {
  kind: 'distribution';
  cells: Cells;
  /** Weights have none. */
  numeric?: NumericDistribution;
}

/** A chunk's `originals` are the items of each shuffle in turn, by their places in `items`. */
export interface PermutationModel extends AnyModel {
  kind: 'permutation';
  items: (string | number)[];
}

export type Model = DistributionModel | PermutationModel;
