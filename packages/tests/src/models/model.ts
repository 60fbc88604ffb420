// A model reads values that are not meant to be uniform. It keeps what the tests of fit need, and
// where it can, it makes each value a uniform fraction for the serial tests.

import type { Chunk } from '../values/chunk.js';
import type { Classifier } from './cells.js';

interface AnyModel {
  /** For the user. */
  description: string;
  /** How many items a value has: those of a list, or else 1. */
  width: number;
  /** Whether the fractions of right values are uniform. */
  makesUniform: boolean;
  /** Throws an `ImpossibleValue` at one that cannot occur. */
  convert(values: ArrayLike<unknown>, offset: number): Chunk;
  /** Two values have the same `low` word with at most this probability. */
  maxProbability: number;
}

/** A chunk's `low` words are the values' cells, and its `originals` the numbers themselves. */
export interface DistributionModel extends AnyModel, Omit<Classifier, 'cellOf'> {
  kind: 'distribution';
}

/** A chunk's `originals` are the items of each shuffle in turn, by their places in `items`. */
export interface PermutationModel extends AnyModel {
  kind: 'permutation';
  items: (string | number)[];
}

/** A chunk's `originals` are the items of each sample in turn, numbered as they first came. */
export interface SampleModel extends AnyModel {
  kind: 'sample';
  population: number;
  /** What to call an item. One that has not come has no name. */
  labelOf(item: number): string | number | undefined;
}

/** A chunk's `low` words are the ranks of the values. */
export interface OrderModel extends AnyModel {
  kind: 'order';
}

export type Model = DistributionModel | PermutationModel | SampleModel | OrderModel;
