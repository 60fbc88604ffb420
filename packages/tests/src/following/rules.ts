// What values must do to follow each kind of recurrence, whether a test found it or a search did.
import type { RandomGenerator } from '@prng/core';
import type { LaggedClaim } from '../structure.js';
import type { Places, Rule } from './follower.js';

/** A polynomial of many terms is checked only at every so many values, which reads each about this often. */
const READS_PER_VALUE = 8;

/** From here on it is checked just often enough that no new seed or source can go unseen. */
const THOROUGH_UNTIL = 2 ** 22;
const CHECKED_BITS = 64;

/**
 * The values' `bits` follow the polynomial with these exponents, which fall from its degree.
 * @internal
 */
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

/**
 * The values from `start` on are those of `turn`, over and over.
 * @internal
 */
export function cycleRule(turn: Places, start: number): Rule {
  const { low: lows, high: highs } = turn;
  return {
    memory: 0,
    firstMisfit({ low, high }, from, to, offset) {
      let at = Math.max(from, start - offset);
      let phase = (offset + at - start) % lows.length;
      while (at < to && low[at] === lows[phase] && (!highs || high?.[at] === highs[phase])) {
        at++;
        if (++phase === lows.length) phase = 0;
      }
      return Math.min(at, to);
    },
  };
}

const placeAt = ({ low, high }: Places, at: number) =>
  high ? high[at] * 2 ** 32 + low[at] : low[at];

/** The distance to the nearest integer. */
const offInteger = (x: number) => Math.abs(x - Math.round(x));

function eachValue(memory: number, fits: (places: Places, at: number) => boolean): Rule {
  return {
    memory,
    firstMisfit(places, from, to) {
      let at = from;
      while (at < to && fits(places, at)) at++;
      return Math.min(at, to);
    },
  };
}

/**
 * x[n] = x[n - long] xor x[n - short], in the top 32 bits of values that have so many levels.
 * @internal
 */
export function laggedXorRule([long, short]: [number, number], levels: number): Rule {
  if (levels <= 2 ** 32 || Number.isInteger(Math.log2(levels))) {
    return eachValue(
      long,
      ({ low, high = low }, at) => (high[at] ^ high[at - long] ^ high[at - short]) === 0,
    );
  }
  const topAt = (places: Places, at: number) => (placeAt(places, at) * 2 ** 32) / levels;
  return eachValue(
    long,
    (places, at) =>
      (topAt(places, at) ^ topAt(places, at - long) ^ topAt(places, at - short)) === 0,
  );
}

/**
 * A lagged sum modulo `levels`, which is off by less than `tolerance` of that modulus.
 * @internal
 */
export function laggedRule(
  { lags: [long, short], signs, hasCounter }: Omit<LaggedClaim, 'slack'>,
  levels: number,
  tolerance: number,
): Rule {
  const errorAt = (places: Places, at: number) =>
    placeAt(places, at) -
    signs[0] * placeAt(places, at - long) -
    signs[1] * placeAt(places, at - short);
  // A counter adds a multiple of the position to the error, and its second difference is free of that.
  const secondDifferenceAt = (places: Places, at: number) =>
    errorAt(places, at) - 2 * errorAt(places, at - 1) + errorAt(places, at - 2);
  const residualAt = hasCounter ? secondDifferenceAt : errorAt;
  return eachValue(
    long + (hasCounter ? 2 : 0),
    (places, at) => offInteger(residualAt(places, at) / levels) < tolerance,
  );
}

/** So many values show how far a true recurrence strays. The search has confirmed it on as many. */
const CALIBRATING = 80;

/** The largest residual among those is at least a quarter of any that will come. */
const MARGIN = 4;

const largest = (count: number, residualAt: (i: number) => number) =>
  Math.max(...Array.from({ length: count }, (_, i) => residualAt(i)));

/** The first values of a stream, of which those from `runIn` on follow an LCG. */
interface Calibration {
  first: Places;
  levels: number;
  runIn: number;
}

/**
 * h[0] x[n] + h[1] x[n+1] + ... stays as near a constant, modulo the range, as it does at first.
 * @internal
 */
export function relationRule(relation: number[], { first, levels, runIn }: Calibration): Rule {
  const memory = relation.length - 1;
  const sumAt = (places: Places, at: number) => {
    let sum = 0;
    for (let i = 0; i <= memory; i++) sum += relation[i] * placeAt(places, at - memory + i);
    return sum / levels;
  };
  const start = Math.min(memory + runIn, first.low.length - 1);
  const constant = sumAt(first, start);
  const rounding = relation.reduce((sum, h) => sum + Math.abs(h), 0) / Math.min(levels, 2 ** 32);
  const residual = largest(Math.min(CALIBRATING, first.low.length - start), (i) =>
    offInteger(sumAt(first, start + i) - constant),
  );
  const most = Math.min(1 / 4, MARGIN * residual + rounding);
  return eachValue(
    memory + runIn,
    (places, at) => offInteger(sumAt(places, at) - constant) <= most,
  );
}

/**
 * The values after the one at `runIn` are the outputs of `rng`, up to a constant and to their rounding.
 * If they are its whole states, `leastState` is that of the place 0, and `levels` is its modulus.
 * @internal
 */
export function generatorRule(
  rng: RandomGenerator,
  { first, levels, runIn }: Calibration,
  leastState?: number,
): Rule {
  const gapAt = (places: Places, at: number, word: number) =>
    (placeAt(places, at) + (leastState ?? 0)) / levels - word / 2 ** 32;
  const count = Math.min(CALIBRATING, first.low.length - runIn - 1);
  const early = rng.clone().fillScaled(new Uint32Array(count));
  const areStates = leastState !== undefined;
  // A word is the top 32 bits of state / modulus, so the gap lies in [0, 2^-32).
  const gap = areStates ? 2 ** -33 : gapAt(first, runIn + 1, early[0]);
  const residual = largest(count, (i) => offInteger(gapAt(first, runIn + 1 + i, early[i]) - gap));
  const most = areStates
    ? 1.01 * gap
    : Math.max(Math.min(1 / 8, MARGIN * residual), 1 / levels) + 2 ** -31;
  return {
    memory: 0,
    firstMisfit(places, from, to, offset) {
      const start = Math.max(from, runIn + 1 - offset);
      const words = rng.fillScaled(new Uint32Array(Math.max(0, to - start)));
      let at = start;
      while (at < to && offInteger(gapAt(places, at, words[at - start]) - gap) <= most) at++;
      return Math.min(at, to);
    },
  };
}
