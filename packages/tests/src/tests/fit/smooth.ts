// Smooth errors, which no single cell shows: Neyman's components, on bounded normal scores. Each is a
// sum of independent scores, so Chernoff's bound on its tails is a proof and no approximation.

import { countText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import type { Cells } from '../../models/cells.js';
import { binomial } from '../../special/binomial.js';
import { chernoffBound } from '../../special/chernoff.js';
import {
  countsOfClasses,
  dot,
  logMgfOf,
  polynomialScores,
  scoreClasses,
  slackAtStarts,
} from './score-classes.js';
import type { Span } from './spans.js';

/** For each degree: the statistic, and what it says when it is low or high. */
const COMPONENTS = [
  ['location', 'the values lie too low', 'the values lie too high'],
  ['scale', 'the values are spread too narrowly', 'the values are spread too widely'],
  ['skew', 'the values are skewed to the left', 'the values are skewed to the right'],
  ['tails', 'the tails are too light', 'the tails are too heavy'],
];

/** A sum of scores, with its variance and a bound on its tail. */
interface Sum {
  sum: number;
  variance: number;
  tail: number;
}

function oneSampleSum(observed: number[], scores: number[], classes: Span[], cells: Cells): Sum {
  const total = observed.reduce((a, b) => a + b);
  const probabilities = classes.map(({ probability }) => probability);
  const logMgf = logMgfOf(probabilities, slackAtStarts(cells, classes), scores);
  const sum = dot(observed, scores);
  return { sum, variance: total, tail: chernoffBound((t) => total * logMgf(t), sum, total) };
}

/**
 * Given the pooled counts, one sample is a uniform choice of n of the N values. That is what independent
 * choices, each with the probability n / N, give when they happen to take n. So a bound for those holds
 * too, once it is divided by the probability that they do.
 */
function twoSampleSum(observed: number[], scores: number[], reference: number[]): Sum {
  const pooled = observed.map((count, i) => count + reference[i]);
  const [own, all] = [observed, pooled].map((counts) => counts.reduce((a, b) => a + b));
  const share = own / all;
  const mean = dot(pooled, scores) / all;
  const centred = scores.map((score) => score - mean);
  const variance =
    share *
    (1 - share) *
    dot(
      pooled,
      centred.map((score) => score * score),
    );
  const logMgf = (t: number) =>
    dot(
      pooled,
      centred.map((score) => Math.log1p(share * Math.expm1(t * score))),
    );
  const sum = dot(observed, centred);
  return { sum, variance, tail: chernoffBound(logMgf, sum, variance) / binomial(all, own, share) };
}

/** Each value is in standard errors. */
export function smoothComponents(counts: Float64Array, cells: Cells): Measurement[] {
  const classes = scoreClasses(cells, 1 / 16, 4);
  const observed = countsOfClasses(counts, classes);
  const reference = cells.reference?.(observed.reduce((a, b) => a + b));
  return polynomialScores(classes, COMPONENTS.length).map((scores, degree) => {
    const { sum, variance, tail } = reference
      ? twoSampleSum(observed, scores, countsOfClasses(reference, classes))
      : oneSampleSum(observed, scores, classes, cells);
    const [statistic, ifLow, ifHigh] = COMPONENTS[degree];
    const errors = sum / Math.sqrt(variance) || 0;
    const evidence = `${sum < 0 ? ifLow : ifHigh}, by ${countText(Math.abs(errors))} standard errors`;
    return { ...bonferroni(statistic, errors, tail, 2), evidence };
  });
}
