// The correlation of values a few places apart, on bounded normal scores g.
//
// For independent values and any t, exp(t S - P) is a martingale, where S sums g[i] g[i - lag], and P
// sums log E exp(t g[i - lag] g) over a fresh g. Its mean is 1, so by Markov's inequality it reaches
// 1 / p with a probability of at most p. P needs only the count of each score.

import { bonferroni, type Measurement } from '../../measurement.js';
import type { Cells } from '../../models/cells.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import { dot, logMgfOf, polynomialScores, scoreClasses, slackAtStarts } from './score-classes.js';
import type { Span } from './spans.js';

const LAGS = 16;

/** t is fixed beforehand, to suit a sum of so many standard errors: one that hints, and one that fails. */
const AIMS = [-7.5, -4.5, 4.5, 7.5];

/** The probability with which an estimate of the cdf may be further off than its slack. */
const ESTIMATE_FAILS = 1e-12;

/** The distribution of the scores. If it was stated only by a sample, the values' own counts estimate it. */
function distributionOf(cells: Cells, classes: Span[], counts: number[], total: number) {
  if (!cells.reference) {
    const probabilities = classes.map(({ probability }) => probability);
    return { probabilities, slack: slackAtStarts(cells, classes), risk: 0 };
  }
  // The bound of Dvoretzky, Kiefer and Wolfowitz, with Massart's constant.
  const distance = Math.sqrt(Math.log(2 / ESTIMATE_FAILS) / (2 * total));
  return {
    probabilities: counts.map((count) => count / total),
    slack: classes.map((_, i) => (i > 0 ? distance : 0)),
    risk: ESTIMATE_FAILS,
  };
}

function measure(
  sums: Float64Array,
  counts: number[],
  scores: number[],
  cells: Cells,
  classes: Span[],
): Measurement {
  const total = counts.reduce((a, b) => a + b);
  const { probabilities, slack, risk } = distributionOf(cells, classes, counts, total);
  const logMgf = logMgfOf(probabilities, slack, scores);
  let worst = { lag: 1, exponent: 0 };
  for (const t of AIMS.map((aim) => aim / Math.sqrt(total))) {
    const terms = scores.map((score, i) => (counts[i] > 0 ? logMgf(t * score) : 0));
    // The last values are counted, though no later one is multiplied by them.
    const penalty = dot(counts, terms) - LAGS * Math.min(0, ...terms);
    sums.forEach((sum, i) => {
      const exponent = t * sum - penalty;
      if (exponent > worst.exponent) worst = { lag: i + 1, exponent };
    });
  }
  const { lag, exponent } = worst;
  const squares = dot(
    counts,
    scores.map((score) => score * score),
  );
  const correlation = sums[lag - 1] / squares || 0;
  const pValue = Math.exp(-exponent) * LAGS * AIMS.length + risk;
  const evidence = `values ${lag === 1 ? 'in a row' : `${lag} places apart`} have the correlation ${correlation.toPrecision(2)} in their normal scores`;
  return { ...bonferroni('strongest lag', correlation, pValue, 1), where: `lag ${lag}`, evidence };
}

export function correlationTests({ model, values }: Supply): StatisticalTest[] {
  if (model?.kind !== 'distribution') return [];
  const { cells } = model;
  const classes = scoreClasses(cells, 1 / 4, 3);
  const [scores] = polynomialScores(classes, 1);
  if (!scores) return [];
  const classOf = new Uint8Array(cells.probabilities.length);
  for (const [i, { first, last }] of classes.entries()) classOf.fill(i, first, last + 1);

  const plan = { name: 'correlation', statistics: ['strongest lag'], ...allValues(values) };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const counts = new Float64Array(classes.length);
    const sums = new Float64Array(LAGS);
    /** The scores of the values before, which are 0 at the start. */
    let recent = new Float64Array(LAGS);
    return {
      read(words, start, end) {
        const series = new Float64Array(LAGS + end - start);
        series.set(recent);
        for (let i = start; i < end; i++) {
          counts[classOf[words[i]]]++;
          series[LAGS + i - start] = scores[classOf[words[i]]];
        }
        for (let lag = 1; lag <= LAGS; lag++) {
          let sum = sums[lag - 1];
          for (let i = LAGS; i < series.length; i++) sum += series[i] * series[i - lag];
          sums[lag - 1] = sum;
        }
        recent = series.slice(-LAGS);
      },
      conclude: () => [measure(sums, [...counts], scores, cells, classes)],
    };
  });
  return [test];
}
