// Runs of neighbouring cells, and how far their counts are from what is expected.

import type { Cells } from '../../models/cells.js';
import { binomialTails } from '../../special/binomial.js';
import type { Tails } from '../../special/gamma.js';
import { hypergeometricTail } from '../../special/hypergeometric.js';

/** The cells from `first` to `last`. */
export interface Span {
  first: number;
  last: number;
  probability: number;
}

export interface CountedSpan extends Span, Tails {
  observed: number;
  expected: number;
}

export const singleCells = (probabilities: ArrayLike<number>): Span[] =>
  Array.from(probabilities, (probability, cell) => ({ first: cell, last: cell, probability }));

/** Joins neighbours until each class has the probability `least`. What is left over joins the last. */
export function pooled(probabilities: ArrayLike<number>, least: number): Span[] {
  const classes: Span[] = [];
  let open: Span | undefined;
  for (let cell = 0; cell < probabilities.length; cell++) {
    open = {
      first: open?.first ?? cell,
      last: cell,
      probability: (open?.probability ?? 0) + probabilities[cell],
    };
    if (open.probability < least * (1 - 1e-9)) continue;
    classes.push(open);
    open = undefined;
  }
  if (!open) return classes;
  const before = classes.pop();
  return [
    ...classes,
    {
      ...open,
      first: before?.first ?? 0,
      probability: open.probability + (before?.probability ?? 0),
    },
  ];
}

/** The probabilities of the ends that are looked at: evenly spaced near the middle, and then halving. */
const END_PROBABILITIES = [
  ...[0.5, 0.4, 0.3, 0.2, 0.15],
  ...Array.from({ length: 36 }, (_, k) => 0.1 / 2 ** k),
];

/** For each of those, the longest end of the cells that has at most that probability. */
export function endsOf(
  probabilities: ArrayLike<number>,
  side: 'lower' | 'upper',
): (Span | undefined)[] {
  const last = probabilities.length - 1;
  const ends: Span[] = [];
  for (let i = 0, probability = 0; i < last; i++) {
    probability += probabilities[side === 'lower' ? i : last - i];
    ends.push(
      side === 'lower'
        ? { first: 0, last: i, probability }
        : { first: last - i, last, probability },
    );
  }
  ends.reverse();
  return END_PROBABILITIES.map((most) =>
    ends.find(({ probability }) => probability <= most * (1 + 1e-9)),
  );
}

/** The tails of a binomial count whose probability is known to within `slack`, each at its largest. */
export function tailsOfCount(
  total: number,
  observed: number,
  probability: number,
  slack = 0,
): Tails {
  // Rounding may have made a probability 1.
  const tailsAt = (p: number) => binomialTails(total, observed, Math.min(p, 1 - 1e-12));
  if (slack === 0) return tailsAt(probability);
  const left = probability > slack ? tailsAt(probability - slack).left : 1;
  return { left, right: tailsAt(probability + slack).right };
}

/** How far the probability of a span may be from the stated one. */
export const slackOf = ({ slack }: Cells, { first, last }: Span): number =>
  slack ? slack[first] + slack[last + 1] : 0;

/** The count of any span, and of all. */
function runningSums(counts: ArrayLike<number>) {
  const before = new Float64Array(counts.length + 1);
  for (let cell = 0; cell < counts.length; cell++) before[cell + 1] = before[cell] + counts[cell];
  return {
    within: ({ first, last }: Span) => before[last + 1] - before[first],
    total: before[counts.length],
  };
}

export type SpanCounter = (span: Span) => CountedSpan;

/** Compares with a second sample. Given the sum of the two counts, each is hypergeometric. */
function twoSampleCounter(counts: ArrayLike<number>, reference: Float64Array): SpanCounter {
  const [own, other] = [runningSums(counts), runningSums(reference)];
  return (span) => {
    const observed = own.within(span);
    const expected = (other.within(span) * own.total) / other.total;
    const tail = hypergeometricTail(
      own.total + other.total,
      observed + other.within(span),
      own.total,
      observed,
    );
    return {
      ...span,
      observed,
      expected,
      ...(observed > expected ? { left: 1, right: tail } : { left: tail, right: 1 }),
    };
  };
}

/** A function that counts any span of these cells. */
export function spanCounter(counts: ArrayLike<number>, cells: Cells): SpanCounter {
  const { within, total } = runningSums(counts);
  if (cells.reference) return twoSampleCounter(counts, cells.reference(total));
  // Many cells in a row may be equally likely, and then have few different counts.
  let known = { probability: 0, slack: 0, tails: new Map<number, Tails>() };
  return (span) => {
    const { first, last, probability } = span;
    const [observed, slack] = [within(span), slackOf(cells, span)];
    if (known.probability !== probability || known.slack !== slack)
      known = { probability, slack, tails: new Map() };
    const tails = known.tails.get(observed) ?? tailsOfCount(total, observed, probability, slack);
    known.tails.set(observed, tails);
    return { first, last, probability, observed, expected: total * probability, ...tails };
  };
}

export const smallerTail = ({ left, right }: Tails): number => Math.min(left, right);
