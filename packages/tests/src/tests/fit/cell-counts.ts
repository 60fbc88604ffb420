// Whether counts fit the probabilities of their cells. All statistics but the chi-square have exact tails.

import { deviationsText, LISTED_BELOW, MOST_LISTED } from '../../evidence.js';
import {
  bonferroni,
  type Comparison,
  cautiousChiSquare,
  chiSquare,
  type Deviation,
  type Measurement,
} from '../../measurement.js';
import type { Cells } from '../../models/cells.js';
import {
  type CountedSpan,
  endsOf,
  pooled,
  type Span,
  singleCells,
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

/** Tails that are too small for a double are told apart by the distance of the counts. */
const worstFirst = (a: Look['spans'][number], b: Look['spans'][number]) =>
  a.pValue - b.pValue ||
  (b.observed - b.expected) ** 2 / b.expected - (a.observed - a.expected) ** 2 / a.expected;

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
function looksAtEnds({ probabilities }: Cells, count: (span: Span) => CountedSpan): Look[] {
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
  { probabilities, edges, label }: Cells,
  total: number,
  count: (span: Span) => CountedSpan,
): Measurement[] {
  const areValues =
    !edges || pooled(probabilities, 0.5).some(({ last }) => typeof label(last, last) === 'number');
  // Mann and Wald's number of classes, about 2 n^(2/5), suits a smooth distribution.
  const least = Math.max(LEAST_EXPECTED / total, areValues ? 0 : total ** -0.4 / 2);
  const classes = pooled(probabilities, least).map(count);
  if (classes.length < 2) return [];
  const observed = classes.map((span) => span.observed);
  const { left } = chiSquare(
    '',
    observed,
    classes.map(({ probability }) => probability),
  );
  return [
    {
      ...cautiousChiSquare('chi-square', observed, (i) => classes[i].expected, classes.length - 1),
      left,
    },
  ];
}

const MOST_BARS = 60;

function barsOf(
  { probabilities, label, edges }: Cells,
  total: number,
  count: (span: Span) => CountedSpan,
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

/** What is added to the counts' own evidence. */
export interface FitOptions {
  /** Leaves out the chi-square, whose tail is only an approximation. */
  onlyExact?: boolean;
  remark?: string;
  comparison?: Comparison;
}

/** The statistics of these counts. Each carries the values that are off, and the first a picture of them. */
export function fitOf(counts: Float64Array, cells: Cells, options: FitOptions = {}): Measurement[] {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const count = spanCounter(counts);
  const singles = singleCells(cells.probabilities).map(count);
  const looks = [
    lookAt('rarest', singles, 'left'),
    lookAt('commonest', singles, 'right'),
    ...(cells.edges ? looksAtEnds(cells, count) : []),
  ];
  const deviations = deviationsIn(looks, cells);
  const findings = [options.remark, deviations.length > 0 && deviationsText(deviations, total)];
  const evidence = findings.filter(Boolean).join('; ') || undefined;
  const [first, ...others] = [
    ...(options.onlyExact ? [] : overallFit(cells, total, count)),
    ...looks.map((look) => measure(look, cells)),
  ].map((measurement) => ({ ...measurement, evidence }));
  return [
    { ...first, deviations, comparison: options.comparison ?? barsOf(cells, total, count) },
    ...others,
  ];
}
