// Integers whose range is no power of two, but is plain all the same.
import { fills, roundedUp } from './round-ranges.js';

/** The integers from `min` to `max`, in steps of `step`. */
export interface ObservedRange {
  min: number;
  max: number;
  step: number;
  /** What a fault of the source could have hidden. */
  doubt?: string;
  /** Neither 0 nor `max + 1` has come, so the range may as well be that from 1. */
  mayStartAtOne?: boolean;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Dice, digits, a roulette wheel, cards and percentages. */
const FAMILIAR = [
  ...[4, 6, 8, 10, 12, 20, 52, 100].map((faces) => [1, faces]),
  ...[9, 36, 99].map((max) => [0, max]),
];

export function isFamiliar(min: number, max: number): boolean {
  const isRound = (levels: number) =>
    levels >= 8 && (Number.isInteger(Math.log2(levels)) || Number.isInteger(Math.log10(levels)));
  const startsAtZeroOrOne = min === 0 || min === 1;
  return (
    FAMILIAR.some(([low, high]) => low === min && high === max) ||
    (startsAtZeroOrOne && isRound(max - min + 1))
  );
}

/** The end value whose absence keeps the range from being a familiar one. */
function missingEnd(min: number, max: number): number | undefined {
  if (isFamiliar(min, max) || max - min < 2) return undefined;
  const ends = [
    ...(isFamiliar(min - 1, max) ? [min - 1] : []),
    ...(isFamiliar(min, max + 1) ? [max + 1] : []),
  ];
  return ends.at(-1);
}

/** Says which end keeps the range from being a familiar one, if one does. */
export function missingEndText(min: number, max: number): string | undefined {
  const end = missingEnd(min, max);
  if (end === undefined) return undefined;
  // An index counts from 0 as often as a die counts from 1.
  const mayStartAtZero =
    min === 1 && end > max && (isFamiliar(0, max) || Number.isInteger(Math.log2(end)));
  return mayStartAtZero
    ? `the values are only 1 to ${max}, and whether 0 or ${end} is missing cannot be known`
    : `${end} never occurs`;
}

function doubtOn(min: number, max: number, step: number): string | undefined {
  // Two small values are the sides of a coin.
  if (step === max - min) {
    return Math.max(-min, max) > 255 ? `only ${min} and ${max} occur` : undefined;
  }
  if (step > 1) return `the values come only in steps of ${step}`;
  if (min > 2 * (max - min)) return `only ${min} to ${max} occur`;
  return missingEndText(min, max);
}

/** From the least value to the greatest, if there are so many that one more level would have shown. */
export function rangeSeen(sorted: Float64Array): ObservedRange | undefined {
  const [min] = sorted;
  const max = sorted[sorted.length - 1];
  if (!Number.isSafeInteger(max - min)) return undefined;
  const whole = sorted.filter(Number.isInteger);
  const step = whole.reduce((divisor, value) => gcd(value - min, divisor), 0);
  const levels = (max - min) / step + 1;
  // A stray value far from the others must be asked about, and is no end of a range.
  const isCovered = new Set(whole).size >= 0.9 * levels || (step === 1 && isFamiliar(min, max));
  if (!isCovered || fills([1 / (levels + 1)], sorted.length)) return undefined;
  return { min, max, step, doubt: doubtOn(min, max, step) };
}

/**
 * For a sample that is about as large as its range, and so may lack an end: the range that was seen, or
 * the familiar one that has one value more. A gap that chance would not leave speaks against it.
 */
export function rangeAssumed(sorted: Float64Array): ObservedRange | undefined {
  const [least] = sorted;
  const greatest = sorted[sorted.length - 1];
  const levels = greatest - least + 1;
  if (levels > sorted.length || !sorted.every(Number.isInteger)) return undefined;
  const gap = sorted.reduce(
    (widest, value, i) => Math.max(widest, value - sorted[Math.max(0, i - 1)] - 1),
    0,
  );
  if (!fills([gap / levels], sorted.length / 2) || !fills([1 / (levels + 1)], sorted.length))
    return undefined;
  const end = missingEnd(least, greatest) ?? least;
  return { min: Math.min(least, end), max: Math.max(greatest, end), step: 1 };
}

/** A range such as 0 to 99,999 or 1 to 500 that the values fill. */
export function roundRange(sorted: Float64Array): ObservedRange | undefined {
  const [least] = sorted;
  const greatest = sorted[sorted.length - 1];
  const levels = roundedUp(greatest);
  if (least < 0 || levels < 10 || !Number.isSafeInteger(levels)) return undefined;
  const min = greatest === levels && least > 0 ? 1 : 0;
  const max = greatest === levels ? levels : levels - 1;
  const margins = [least - min, max - greatest].map((margin) => margin / levels);
  const mayStartAtOne = least > 0 && greatest < levels;
  return fills(margins, sorted.length) ? { min, max, step: 1, mayStartAtOne } : undefined;
}
