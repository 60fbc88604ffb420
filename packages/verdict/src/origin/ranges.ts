// The ranges that a log of integers may have been drawn from. A short log seldom shows both ends.
import type { Log } from './log.js';

export type Ends = [min: number, max: number];

/** Platforms differ in how they draw from a wider range. */
const WIDEST_SPAN = 2 ** 31 - 1;

/** Dice, a deck of cards, round decimal numbers and powers of two. */
const ROUND_NUMBERS = [
  ...[2, 4, 6, 8, 10, 12, 20, 52],
  ...Array.from({ length: 8 }, (_, i) => [5 * 10 ** (i + 1), 10 ** (i + 2)]).flat(),
  ...Array.from({ length: 27 }, (_, i) => 2 ** (i + 4)),
];

/** A range is tried if its values would keep to the observed one with this probability at least. */
const LEAST_PROBABILITY = 1e-4;

/** Each costs a search about a tenth more time. */
const MOST_ROUND_RANGES = 7;

const spanOf = ([min, max]: Ends) => max - min + 1;

/** The stated range, or else the narrowest round ones that could well be it, and then the observed one. */
export function rangesOf({ values, least, greatest, range }: Log): Ends[] {
  const isUsable = (ends: Ends) =>
    ends.every(Number.isSafeInteger) &&
    ends[0] <= least &&
    ends[1] >= greatest &&
    spanOf(ends) <= WIDEST_SPAN;
  if (range) return [[Number(range.min), Number(range.max)] as Ends].filter(isUsable);

  const observed: Ends = [Number(least), Number(greatest)];
  const round = ROUND_NUMBERS.flatMap((n): Ends[] => [
    [1, n],
    [0, n - 1],
    [0, n],
    ...(least < 0 ? [[-n, n] as Ends] : []),
  ])
    .filter(isUsable)
    .filter((ends) => (spanOf(observed) / spanOf(ends)) ** values.length >= LEAST_PROBABILITY)
    .sort((a, b) => spanOf(a) - spanOf(b))
    .slice(0, MOST_ROUND_RANGES);
  const isAmongThem = round.some((ends) => spanOf(ends) === spanOf(observed));
  return isAmongThem || !isUsable(observed) ? round : [...round, observed];
}
