import {
  chiSquareTails,
  logFactorial,
  normalTails,
  poissonTails,
  type Tails,
} from './special/gamma.js';
import type { Claim, Structure } from './structure.js';

/** A statistic fails if either of its tails is below this. */
export const FAILING = 1e-10;

/** A value that came too often or too seldom. */
export interface Deviation {
  /** For reals it is an interval, in words such as "above 1.5". */
  value: string | number;
  observed: number;
  expected: number;
  /** For an item of a shuffle: the place, from 1. */
  position?: number;
}

/** What came beside what was expected, for a picture. */
export type Comparison =
  | { kind: 'bars'; bars: Deviation[] }
  | { kind: 'quantiles'; points: { expected: number; observed: number }[] }
  | { kind: 'places'; items: string[]; places: string[]; ratios: number[]; error: number };

/** One statistic, with the probabilities that a perfect source gives at most and at least as much. */
export interface Measurement extends Tails {
  statistic: string;
  value: number;
  /** The right tail, unless the test has a convention of its own. */
  p: number;
  /** Degrees of freedom, for a chi-square. */
  df?: number;
  /** For a count, and with its standard error for a statistic with a normal distribution. */
  expected?: number;
  standardError?: number;
  /** For the most extreme of many figures: which one it is, such as "bit 3" or "lag 55". */
  where?: string;
  /** The bit positions that fail, counted from the lowest. */
  bits?: number[];
  /** For a statistic that looks at every bit position: the highest that the values have. */
  highestBit?: number;
  /** For one that objects: what was seen, in counts that a reader could check. */
  evidence?: string;
  /** The values that are off, worst first. */
  deviations?: Deviation[];
  /** The recurrences that it shows. */
  structure?: Structure[];
  /** For each of those: how to follow it through the later values. */
  claims?: Claim[];
  /** Whether its small p-value shows only structure, and so is no failure. */
  harmless?: boolean;
  /** @internal Whether, if it fails, the premise of the other tests is so plainly false that they say nothing. */
  voidsOthers?: boolean;
  /** What a picture needs: counts by value beside the expected ones, or the values pooled. */
  histogram?: { observed: number[]; expected: number[] };
  samples?: number[];
  comparison?: Comparison;
}

/** A statistic that the data cannot support. */
export interface Unmeasured {
  statistic: string;
  reason: string;
}

/** What a test concludes of one statistic. */
export type Outcome = Measurement | Unmeasured;

export function measured(statistic: string, value: number, tails: Tails): Measurement {
  return { statistic, value, p: tails.right, ...tails };
}

/**
 * Bonferroni's bound, for the most extreme of `looks` statistics, whose own p-value is `pValue`.
 * However they depend on each other, one is so extreme with at most `looks` times that probability.
 */
export function bonferroni(
  statistic: string,
  value: number,
  pValue: number,
  looks: number,
): Measurement {
  return measured(statistic, value, { left: 1, right: Math.min(1, pValue * looks) });
}

export function normal(
  statistic: string,
  value: number,
  expected: number,
  standardError: number,
): Measurement {
  return {
    ...measured(statistic, value, normalTails((value - expected) / standardError)),
    expected,
    standardError,
  };
}

/** A count. As in TestU01, p is near 0 for too many and near 1 for too few. */
export function poisson(statistic: string, count: number, mean: number): Measurement {
  const { left, right } = poissonTails(count, mean);
  return {
    statistic,
    value: count,
    p: right < left ? right : Math.max(0.5, 1 - left),
    left,
    right,
  };
}

/** Pearson's statistic for counts and the probabilities of their classes. */
export function chiSquare(
  statistic: string,
  counts: ArrayLike<number>,
  probabilities: ArrayLike<number>,
): Measurement {
  let total = 0;
  let value = 0;
  for (let i = 0; i < counts.length; i++) total += counts[i];
  for (let i = 0; i < counts.length; i++)
    value += (counts[i] - total * probabilities[i]) ** 2 / (total * probabilities[i]);
  const df = counts.length - 1;
  const result = { ...measured(statistic, value, chiSquareTails(value, df)), df };
  if (result.left > 1e-3) return result;
  // Counts are whole, so a near-perfect fit is no rarer than these very counts are.
  let logProbability = logFactorial(total);
  for (let i = 0; i < counts.length; i++)
    logProbability += counts[i] * Math.log(probabilities[i]) - logFactorial(counts[i]);
  return { ...result, left: Math.max(result.left, Math.exp(logProbability)) };
}

/**
 * The right tail of a chi-square over counts that may be small. Far out, Pearson's sum overstates an
 * excess, and the likelihood ratio a lack, so the milder of the two is taken. `shrink` scales both.
 */
export function cautiousChiSquare(
  statistic: string,
  counts: ArrayLike<number>,
  expectedAt: (cell: number) => number,
  df: number,
  shrink = 1,
): Measurement {
  let pearson = 0;
  let likelihood = 0;
  for (let cell = 0; cell < counts.length; cell++) {
    const expected = expectedAt(cell);
    pearson += (counts[cell] - expected) ** 2 / expected;
    if (counts[cell] > 0) likelihood += 2 * counts[cell] * Math.log(counts[cell] / expected);
  }
  const { right } = chiSquareTails(shrink * pearson, df);
  const milder = right < 0.05 ? chiSquareTails(shrink * likelihood, df).right : 0;
  const tails = { left: 1, right: Math.max(right, Math.min(0.05, milder)) };
  return { ...measured(statistic, shrink * pearson, tails), df };
}

/** Pearson's statistic after adding up the values from each of `starts` to the next. */
export function chiSquareOfClasses(
  statistic: string,
  counts: ArrayLike<number>,
  probabilities: number[],
  starts: number[],
): Measurement {
  const merge = (values: number[]) =>
    starts.map((start, i) => values.slice(start, starts[i + 1]).reduce((sum, x) => sum + x, 0));
  return chiSquare(statistic, merge(Array.from(counts)), merge(probabilities));
}

/** The same with neighbouring values merged, from the lowest up, until each class expects 10. */
export function mergedChiSquare(
  statistic: string,
  counts: Int32Array,
  probabilities: number[],
): Measurement {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const starts = [0];
  let expected = 0;
  probabilities.forEach((probability, value) => {
    expected += total * probability;
    if (expected < 10) return;
    starts.push(value + 1);
    expected = 0;
  });
  // The last class is short or empty, and joins the one before it.
  return chiSquareOfClasses(statistic, counts, probabilities, starts.slice(0, -1));
}
