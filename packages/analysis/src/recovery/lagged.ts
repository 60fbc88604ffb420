import { type Circle, FALSE_FIND } from './sample.js';

/** Each value is made of the two that lie `lags` before it, but for a carry or unseen low bits. */
export interface LaggedRecurrence {
  /** The longer first. */
  lags: [number, number];
  operation: 'sum' | 'difference' | 'xor';
  /** The sign of each term, in the order of `lags`; `null` for xor. */
  signs: [number, number] | null;
}

type Form = Omit<LaggedRecurrence, 'lags'>;

/** Xor comes first, since on single bits it is also each of the others. */
const FORMS: Form[] = [
  { operation: 'xor', signs: null },
  { operation: 'sum', signs: [1, 1] },
  { operation: 'difference', signs: [1, -1] },
  { operation: 'difference', signs: [-1, 1] },
  { operation: 'sum', signs: [-1, -1] },
];

/** Unseen low bits and a carry move a sum by one unit, and a range that is a little off by two more. */
const slackOn = (size: number) => (size >= 64 ? 3 : size >= 5 ? 1 : 0);

/** Each of the first `count` points, and those within the slack of it. */
function neighbourhoodOf({ points, size }: Circle, count: number): Set<number> {
  const slack = slackOn(size);
  const near = new Set<number>();
  for (const point of points.subarray(0, count)) {
    // As 32-bit integers, which a set holds without boxing.
    for (let gap = -slack; gap <= slack; gap++) near.add(((point + gap + size) % size) | 0);
  }
  return near;
}

/** The first shorter lag with which every value from `long` on has this form; 0 if there is none. */
function shorterLag(
  { points, size }: Circle,
  { signs }: Form,
  long: number,
  near: Set<number>,
): number {
  const slack = slackOn(size);
  const [longSign, shortSign] = signs ?? [0, 0];
  // The first of those values says what its short term must be, which rules out nearly every lag.
  const rest = shortSign * (points[long] - longSign * points[0]);
  const due = signs ? rest - size * Math.floor(rest / size) : (points[long] ^ points[0]) >>> 0;
  if (!near.has((due % size) | 0)) return 0;
  for (let short = 1; short < long; short++) {
    const gap = Math.abs(points[long - short] - due);
    if (gap > slack && gap < size - slack) continue;
    let at = long;
    for (; at < points.length; at++) {
      if (!signs) {
        if ((points[at] ^ points[at - long] ^ points[at - short]) !== 0) break;
        continue;
      }
      const error = Math.abs(
        points[at] - longSign * points[at - long] - shortSign * points[at - short],
      );
      const isNearZero =
        error <= slack ||
        Math.abs(error - size) <= slack ||
        Math.abs(error - 2 * size) <= slack ||
        3 * size - error <= slack;
      if (!isNearZero) break;
    }
    if (at === points.length) return short;
  }
  return 0;
}

/**
 * Tries every pair of lags in every form. Whatever came before, a new value of a perfect source fits
 * with a chance of (2 slack + 1) / size, which sets how many values must confirm a pair.
 */
export function findLagged(circle: Circle, longestLag: number): LaggedRecurrence | null {
  const { points, size } = circle;
  const candidates = (FORMS.length * longestLag ** 2) / 2;
  const confirming = Math.log(FALSE_FIND / candidates) / Math.log((2 * slackOn(size) + 1) / size);
  const near = neighbourhoodOf(circle, longestLag);
  for (let long = 2; long <= Math.min(longestLag, points.length - confirming); long++) {
    for (const form of FORMS) {
      const short = shorterLag(circle, form, long, near);
      if (short > 0) return { lags: [long, short], ...form };
    }
  }
  return null;
}
