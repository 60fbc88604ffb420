// The rules of the recurrences that the tests find themselves.
import type { Claim, LaggedClaim } from '../structure.js';
import type { Places, Rule } from './follower.js';

/** A polynomial of many terms is checked only at every so many values, which reads each about this often. */
const READS_PER_VALUE = 8;

/** From here on it is checked just often enough that no new seed or source can go unseen. */
const THOROUGH_UNTIL = 2 ** 22;
const CHECKED_BITS = 64;

/** The values' `bits` follow the polynomial with these exponents, which fall from its degree. */
export function linearRule(exponents: number[], bits: number[]): Rule {
  const [degree] = exponents;
  const lags = Int32Array.from(exponents, (exponent) => degree - exponent);
  const [lowMask, highMask] = [0, 1].map((word) =>
    bits.reduce((mask, bit) => (bit >> 5 === word ? mask | (1 << bit) : mask), 0),
  );
  const thorough = Math.ceil(lags.length / READS_PER_VALUE);
  const sparse = Math.max(
    thorough,
    Math.floor((degree * Math.min(bits.length, 16)) / CHECKED_BITS),
  );
  const sumAt = (words: Uint32Array, at: number) => {
    let sum = 0;
    for (let term = 0; term < lags.length; term++) sum ^= words[at - lags[term]];
    return sum;
  };
  const fits = ({ low, high = low }: Places, at: number) =>
    (lowMask === 0 || (sumAt(low, at) & lowMask) === 0) &&
    (highMask === 0 || (sumAt(high, at) & highMask) === 0);
  return {
    memory: degree,
    firstMisfit(places, from, to, offset) {
      const stride = offset < THOROUGH_UNTIL ? thorough : sparse;
      // The last values are all checked, since no later check may come to cover them.
      let at = from;
      while (at < to && fits(places, at)) at += at + stride + CHECKED_BITS < to ? stride : 1;
      if (at >= to) return to;
      let first = Math.max(from, at - CHECKED_BITS * stride);
      while (fits(places, first)) first++;
      return first;
    },
  };
}

/** The values from `start` on are those of `turn`, over and over. */
export function cycleRule(turn: Uint32Array, start: number): Rule {
  return {
    memory: 0,
    firstMisfit({ low }, from, to, offset) {
      let at = Math.max(from, start - offset);
      for (
        let phase = (offset + at - start) % turn.length;
        at < to && low[at] === turn[phase];
        at++
      ) {
        if (++phase === turn.length) phase = 0;
      }
      return Math.min(at, to);
    },
  };
}

/** How far the point at `at` is from the sum of its two terms, round the circle. */
export function laggedErrorAt(
  { lags, signs }: LaggedClaim,
  points: Int32Array | Uint32Array,
  at: number,
): number {
  return Math.abs(
    (points[at] - signs[0] * points[at - lags[0]] - signs[1] * points[at - lags[1]]) | 0,
  );
}

function laggedRule(claim: LaggedClaim): Rule {
  const { lags, hasCounter, slack } = claim;
  return {
    memory: lags[0] + (hasCounter ? 2 : 0),
    firstMisfit({ low }, from, to) {
      const points = hasCounter ? low.map((value, i) => value - 2 * low[i - 1] + low[i - 2]) : low;
      let at = from;
      // The search has seen the error stay within its slack, but not how seldom it may pass that.
      while (at < to && laggedErrorAt(claim, points, at) <= 4 * slack) at++;
      return Math.min(at, to);
    },
  };
}

export function ruleOf(claim: Claim): Rule {
  if ('lags' in claim) return laggedRule(claim);
  return 'turn' in claim
    ? cycleRule(claim.turn, claim.start)
    : linearRule(claim.exponents, claim.bits);
}
