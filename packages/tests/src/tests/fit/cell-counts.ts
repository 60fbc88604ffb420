// Whether counts fit the probabilities of their cells. Every p-value but the chi-square's is exact, or a proved bound.

import { deviationsText, LISTED_BELOW, MOST_LISTED } from '../../evidence.js';
import {
  bonferroni,
  type Comparison,
  cautiousChiSquare,
  chiSquare,
  type Deviation,
  FAILING,
  type Measurement,
} from '../../measurement.js';
import type { Cells } from '../../models/cells.js';
import type { Supply } from '../../test.js';
import { smoothComponents } from './smooth.js';
import {
  type CountedSpan,
  endsOf,
  pooled,
  type Span,
  type SpanCounter,
  singleCells,
  slackOf,
  smallerTail,
  spanCounter,
} from './spans.js';

/** Counts that make one statistic, each with its p-value once all of them are allowed for. */
interface Look {
  statistic: string;
  spans: (CountedSpan & { pValue: number })[];
}

function lookAt(statistic: string, spans: CountedSpan[], side?: 'left' | 'right'): Look {
  const tailOf = (span: CountedSpan) => (side ? span[side] : 2 * smallerTail(span));
  return {
    statistic,
    spans: spans.map((span) => ({ ...span, pValue: tailOf(span) * spans.length })),
  };
}

/**
 * Tails that are too small for a double, or equal but for rounding, as those of a value and of all
 * the others are, are told apart by the distance of the counts.
 */
function worstFirst(a: Look['spans'][number], b: Look['spans'][number]): number {
  if (Math.abs(a.pValue - b.pValue) > 1e-6 * a.pValue) return a.pValue - b.pValue;
  return (b.observed - b.expected) ** 2 / b.expected - (a.observed - a.expected) ** 2 / a.expected;
}

function measure({ statistic, spans }: Look, { label }: Cells): Measurement {
  const { observed, expected, pValue, first, last } = spans.reduce((a, b) =>
    worstFirst(a, b) > 0 ? b : a,
  );
  return {
    ...bonferroni(statistic, observed, pValue, 1),
    expected,
    where: String(label(first, last)),
  };
}

const distinct = (spans: (Span | undefined)[]) =>
  [...new Set(spans)].filter((span) => span !== undefined);

/** Samplers go wrong far out, or in their spread, where no single cell may show it. */
function looksAtEnds({ probabilities }: Cells, count: SpanCounter): Look[] {
  const [lower, upper] = [endsOf(probabilities, 'lower'), endsOf(probabilities, 'upper')];
  const middles = lower.slice(1, 10).flatMap((low, i) => {
    const high = upper[i + 1];
    if (!low || !high || low.last + 1 >= high.first) return [];
    return [
      {
        first: low.last + 1,
        last: high.first - 1,
        probability: 1 - low.probability - high.probability,
      },
    ];
  });
  return [
    lookAt('lower tail', distinct(lower).map(count)),
    lookAt('upper tail', distinct(upper).map(count)),
    lookAt('middle', middles.map(count)),
  ].filter(({ spans }) => spans.length > 0);
}

/** The counts that are off and do not overlap. Single values say more than intervals. */
function deviationsIn(looks: Look[], { label }: Cells): Deviation[] {
  const off = looks
    .flatMap(({ spans }) => spans.filter(({ pValue }) => pValue < LISTED_BELOW))
    .sort(worstFirst);
  const values = off.filter(({ first, last }) => typeof label(first, last) === 'number');
  const listed: CountedSpan[] = [];
  for (const span of values.length > 0 ? values : off) {
    const overlaps = listed.some(({ first, last }) => first <= span.last && span.first <= last);
    if (!overlaps && listed.push(span) === MOST_LISTED) break;
  }
  return listed.map(({ first, last, observed, expected }) => ({
    value: label(first, last),
    observed,
    expected,
  }));
}

const LEAST_EXPECTED = 5;

/** Nothing if the values are too few to make two classes. */
function overallFit(
  cells: Cells,
  total: number,
  count: SpanCounter,
  isIndependent: boolean,
): Measurement[] {
  const { probabilities, edges, label } = cells;
  const areValues =
    !edges || pooled(probabilities, 0.5).some(({ last }) => typeof label(last, last) === 'number');
  // Mann and Wald's number of classes, about 2 n^(2/5), suits a smooth distribution.
  const least = Math.max(LEAST_EXPECTED / total, areValues ? 0 : total ** -0.4 / 2);
  const classes = pooled(probabilities, least).map(count);
  if (classes.length < 2) return [];
  // What a grid can explain of each count is taken off it.
  const observed = classes.map((span) => {
    const explained = Math.floor(total * slackOf(cells, span));
    return span.observed - Math.max(-explained, Math.min(explained, span.observed - span.expected));
  });
  const fit = cautiousChiSquare(
    'chi-square',
    observed,
    (i) => classes[i].expected,
    classes.length - 1,
  );
  // A bag, or a count that has been moved, may fit too well.
  if (!isIndependent || observed.some((count, i) => count !== classes[i].observed)) return [fit];
  const { left } = chiSquare(
    '',
    observed,
    classes.map(({ probability }) => probability),
  );
  return [{ ...fit, left }];
}

const MOST_BARS = 60;

function barsOf(
  { probabilities, label, edges }: Cells,
  total: number,
  count: SpanCounter,
): Comparison {
  const least = Math.max(
    edges ? 0.2 / total : 0,
    probabilities.length > MOST_BARS ? 1 / MOST_BARS : 0,
  );
  const bars = pooled(probabilities, least)
    .map(count)
    .map(({ first, last, observed, expected }) => ({
      value: label(first, last),
      observed,
      expected,
    }));
  return { kind: 'bars', bars };
}

/** Counts that fail are plainly of another distribution if their cdf is this far from the stated one. */
const PLAIN_DISTANCE = 0.2;

export interface FitOptions extends Pick<Supply, 'onlyExact' | 'independent'> {
  /** What is said before the counts' own evidence, and after it. */
  remark?: string;
  advice?: string;
  comparison?: Comparison;
}

/** The statistics of these counts. Each carries the values that are off, and the first a picture of them. */
export function fitOf(counts: Float64Array, cells: Cells, options: FitOptions = {}): Measurement[] {
  const { onlyExact, independent = true, remark, advice } = options;
  const total = counts.reduce((sum, count) => sum + count, 0);
  const count = spanCounter(counts, cells);
  const singles = singleCells(cells.probabilities).map(count);
  const looks = [
    lookAt('rarest', singles, 'left'),
    lookAt('commonest', singles, 'right'),
    ...(cells.edges ? looksAtEnds(cells, count) : []),
  ];
  const components = cells.edges && total > 0 ? smoothComponents(counts, cells) : [];
  const deviations = deviationsIn(looks, cells);
  // The lowest degree that is off comes first, since the higher ones follow from it.
  const ofShape =
    components.find(({ right }) => right < FAILING) ??
    components.find(({ right }) => right < LISTED_BELOW);
  const namesValues = deviations.some(({ value }) => typeof value === 'number');
  const findings = [
    remark ?? (!namesValues && ofShape?.evidence),
    deviations.length > 0 && deviationsText(deviations, total),
    advice,
  ];
  const evidence = findings.filter(Boolean).join('; ') || undefined;
  const [first, ...others] = [
    ...(onlyExact || cells.reference ? [] : overallFit(cells, total, count, independent)),
    ...looks.map((look) => measure(look, cells)),
    ...components,
  ].map((measurement) => ({ ...measurement, evidence }));
  const comparison = options.comparison ?? barsOf(cells, total, count);
  return [{ ...first, deviations, comparison }, ...others];
}

/** Whether counts are so far off that, if they fail, nothing more can be learnt from their order. */
export function arePlainlyOff(counts: Float64Array, { probabilities }: Cells): boolean {
  const total = counts.reduce((sum, count) => sum + count, 0);
  let excess = 0;
  return counts.some((count, cell) => {
    excess += count / total - probabilities[cell];
    return Math.abs(excess) >= PLAIN_DISTANCE;
  });
}
