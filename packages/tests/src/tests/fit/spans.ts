// Runs of neighbouring cells, and how far their counts are from what is due.
import { binomialTails } from '../../special/binomial.js';
import type { Tails } from '../../special/gamma.js';

/** The cells from `first` to `last`. */
export interface Span {
  first: number;
  last: number;
  chance: number;
}

export interface CountedSpan extends Span, Tails {
  observed: number;
  expected: number;
}

export const singleCells = (chances: ArrayLike<number>): Span[] =>
  Array.from(chances, (chance, cell) => ({ first: cell, last: cell, chance }));

/** Joins neighbours until each class has the chance `least`. What is left over joins the last. */
export function pooled(chances: ArrayLike<number>, least: number): Span[] {
  const classes: Span[] = [];
  let open: Span | undefined;
  for (let cell = 0; cell < chances.length; cell++) {
    open = { first: open?.first ?? cell, last: cell, chance: (open?.chance ?? 0) + chances[cell] };
    if (open.chance < least * (1 - 1e-9)) continue;
    classes.push(open);
    open = undefined;
  }
  if (!open) return classes;
  const before = classes.pop();
  return [
    ...classes,
    { ...open, first: before?.first ?? 0, chance: open.chance + (before?.chance ?? 0) },
  ];
}

/** The chances of the ends that are looked at: evenly spaced near the middle, and then halving. */
const END_CHANCES = [
  ...[0.5, 0.4, 0.3, 0.2, 0.15],
  ...Array.from({ length: 36 }, (_, k) => 0.1 / 2 ** k),
];

/** For each of those, the longest end of the cells that has at most that chance. */
export function endsOf(chances: ArrayLike<number>, side: 'lower' | 'upper'): (Span | undefined)[] {
  const last = chances.length - 1;
  const ends: Span[] = [];
  for (let i = 0, chance = 0; i < last; i++) {
    chance += chances[side === 'lower' ? i : last - i];
    ends.unshift(
      side === 'lower' ? { first: 0, last: i, chance } : { first: last - i, last, chance },
    );
  }
  return END_CHANCES.map((most) => ends.find(({ chance }) => chance <= most * (1 + 1e-9)));
}

/** The exact tails of a count. Rounding may have made a chance 1. */
export function tailsOfCount(total: number, observed: number, chance: number): Tails {
  if (chance < 1) return binomialTails(total, observed, chance);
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
      expected: total * span.chance,
      ...tailsOfCount(total, observed, span.chance),
    };
  };
}

export const smallerTail = ({ left, right }: Tails): number => Math.min(left, right);
