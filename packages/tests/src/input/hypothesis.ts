// What is claimed of the values. It picks the tests.

import type { Distribution } from '../distributions/distribution.js';
import type { Draws } from '../values/draws.js';
import { declaredRange, type Numbers, type RangeOptions } from './scale/inference.js';

/** Independent values, all equally likely. Without a `range`, the first values show theirs. */
export interface UniformHypothesis extends RangeOptions {
  kind: 'uniform';
  /** Whether it was stated as a distribution. A value outside the range then fails, and is no error. */
  isStated: boolean;
  /** For one that was stated: of what. */
  numbers?: Numbers;
}

/** Independent values from a stated distribution. */
export interface DistributionHypothesis {
  kind: 'distribution';
  distribution: Distribution;
  /** The reals are rounded to multiples of this. */
  step?: number;
}

/** Independent shuffles of the same items, in which every order is equally likely. */
export interface PermutationHypothesis {
  kind: 'permutation';
  /** Unless the first shuffles are to show them. */
  items?: readonly unknown[];
}

/** Independent lists of different items of a population, in which every choice is equally likely. */
export interface SampleHypothesis {
  kind: 'sample';
  population: number;
}

/** Different numbers, each once, in an order that is as likely as any other. */
export interface OrderHypothesis {
  kind: 'order';
}

/** Rows of draws from one range, as in a lottery, that come as one list of numbers. */
export interface DrawsHypothesis extends RangeOptions {
  kind: 'draws';
  draws: Draws;
}

export type Hypothesis = Readonly<
  | UniformHypothesis
  | DistributionHypothesis
  | PermutationHypothesis
  | SampleHypothesis
  | OrderHypothesis
  | DrawsHypothesis
>;

export type ModelledHypothesis = Extract<
  Hypothesis,
  { kind: 'distribution' | 'permutation' | 'sample' | 'order' }
>;

/** Whether a model reads the values. Those of the other hypotheses are numbers on a scale. */
export const isModelled = (hypothesis: Hypothesis): hypothesis is ModelledHypothesis =>
  hypothesis.kind !== 'uniform' && hypothesis.kind !== 'draws';

/** Whether a value that cannot occur rejects it. Otherwise that value is an error in the input. */
export const isStated = (hypothesis: Hypothesis): boolean =>
  isModelled(hypothesis) || (hypothesis.kind === 'uniform' && hypothesis.isStated);

export const hasDeclaredRange = (hypothesis: Hypothesis): boolean =>
  !isModelled(hypothesis) && !isStated(hypothesis) && declaredRange(hypothesis) !== undefined;
