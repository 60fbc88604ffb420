// What is claimed of the values. It picks the tests.

import type { Distribution } from '../distributions/distribution.js';
import type { Draws } from '../values/draws.js';
import { declaredRange, type RangeOptions } from './scale/inference.js';

/** Independent values, all equally likely. Without a `range`, the first values show theirs. */
export interface UniformHypothesis extends RangeOptions {
  kind: 'uniform';
  /** Whether it was stated as a distribution. A value outside the range then fails, and is no error. */
  isStated: boolean;
}

/** Independent values from a stated distribution. */
export interface DistributionHypothesis {
  kind: 'distribution';
  distribution: Distribution;
}

/** Independent shuffles of the same items, in which every order is equally likely. */
export interface PermutationHypothesis {
  kind: 'permutation';
}

/** Rows of draws from one range, as in a lottery. */
export interface SampleHypothesis extends RangeOptions {
  kind: 'sample';
  draws: Draws;
}

export type Hypothesis = Readonly<
  UniformHypothesis | DistributionHypothesis | PermutationHypothesis | SampleHypothesis
>;

/** Whether a model reads the values. Those of the other hypotheses are numbers on a scale. */
export const isModelled = (
  hypothesis: Hypothesis,
): hypothesis is Extract<Hypothesis, { kind: 'distribution' | 'permutation' }> =>
  hypothesis.kind === 'distribution' || hypothesis.kind === 'permutation';

/** Whether a value that cannot occur rejects it. Otherwise that value is an error in the input. */
export const isStated = (hypothesis: Hypothesis): boolean =>
  isModelled(hypothesis) || (hypothesis.kind === 'uniform' && hypothesis.isStated);

export const hasDeclaredRange = (hypothesis: Hypothesis): boolean =>
  !isModelled(hypothesis) && !isStated(hypothesis) && declaredRange(hypothesis) !== undefined;
