// Runs of neighbouring cells, and how far their counts are from what is expected.
import { binomialTails } from '../../special/binomial.js';
import type { Tails } from '../../special/gamma.js';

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
    ends.unshift(
      side === 'lower'
        ? { first: 0, last: i, probability }
        : { first: last - i, last, probability },
    );
  }
  return END_PROBABILITIES.map((most) =>
    ends.find(({ probability }) => probability <= most * (1 + 1e-9)),
  );
}

/** The exact tails of a count. Rounding may have made a probability 1. */
export function tailsOfCount(total: number, observed: number, probability: number): Tails {
  if (probability < 1) return binomialTails(total, observed, probability);
  return binomialTails(total, observed, 1 - 1e-12);
}

/** A function that counts any span of these cells. */
export function spanCounter(counts: ArrayLike<number>): (span: Span) => CountedSpan {
  const before = new Float64Array(counts.length + 1);
  for (let cell = 0; cell < counts.length; cell++) before[cell + 1] = before[cell] + counts[cell];
  const total = before[counts.length];
  return (span) => {
    const observed = before[span.last + 1] - before[span.first];
    return {
      ...span,
      observed,
      expected: total * span.probability,
      ...tailsOfCount(total, observed, span.probability),
    };
  };
}

export const smallerTail = ({ left, right }: Tails): number => Math.min(left, right);
