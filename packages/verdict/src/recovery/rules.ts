// What later values must do to bear out a recurrence that was recovered from the first.
import type { BitRecurrence, Cycle, LaggedRecurrence, RecoveredCongruence } from '@prng/analysis';
import { bitLength, fairBitsOf } from '@prng/core/integers';
import { exponents } from '@prng/gf2';
import { lcg } from '@prng/lcg';
import { type ExactValues, linearRule, type Places, type Rule } from '@prng/tests';
import { isUsable, showsWholeStates } from './congruence.js';

/** The kept values as their places, counted from the least that can occur. */
export function placesOf({ values, range }: ExactValues): Places {
  const halves = new Uint32Array(values.map((value) => value - range.min).buffer);
  const half = (which: number) =>
    Uint32Array.from({ length: values.length }, (_, i) => halves[2 * i + which]);
  return { low: half(0), high: range.max - range.min >= 2n ** 32n ? half(1) : undefined };
}

const levelsOf = ({ range }: ExactValues) => Number(range.max - range.min + 1n);

const placeAt = ({ low, high }: Places, at: number) =>
  high ? high[at] * 2 ** 32 + low[at] : low[at];

/** How far a number of turns is from a whole one. */
const offWhole = (turns: number) => Math.abs(turns - Math.round(turns));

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

export function repeatingRule({ length, start }: Cycle): Rule {
  return eachValue(
    start + length,
    ({ low, high = low }, at) => low[at] === low[at - length] && high[at] === high[at - length],
  );
}

/** The search takes the bits of the values themselves where those start above 0, as a register's do. */
export function bitsRule({ polynomial, bits }: BitRecurrence, { range }: ExactValues): Rule {
  const rule = linearRule(exponents(polynomial), bits);
  const isOffset =
    range.min > 0n && bitLength(range.max) === fairBitsOf(Number(range.max - range.min + 1n));
  if (!isOffset) return rule;
  const least = Number(range.min);
  return {
    memory: rule.memory,
    firstMisfit: ({ low, high }, ...stretch) =>
      rule.firstMisfit({ low: low.map((word) => word + least), high }, ...stretch),
  };
}

/** The search allows a sum to be so many of at most 2^32 steps off, for a carry and for unseen bits. */
const SLACK = 4;

export function laggedRule(
  { lags: [long, short], signs }: LaggedRecurrence,
  kept: ExactValues,
): Rule {
  const levels = levelsOf(kept);
  const steps = Math.min(levels, 2 ** 32);
  if (!signs) {
    const pointAt = (places: Places, at: number) => (placeAt(places, at) * steps) / levels;
    const isExact = Number.isInteger(Math.log2(levels)) || levels === steps;
    return eachValue(long, (places, at) => {
      if (!isExact)
        return (
          (pointAt(places, at) ^ pointAt(places, at - long) ^ pointAt(places, at - short)) === 0
        );
      const words = places.high ?? places.low;
      return (words[at] ^ words[at - long] ^ words[at - short]) === 0;
    });
  }
  const slack = (steps >= 64 ? SLACK + Number(levels > steps) * 2 : steps >= 5 ? 1.5 : 0.5) / steps;
  return eachValue(long, (places, at) => {
    const error =
      placeAt(places, at) -
      signs[0] * placeAt(places, at - long) -
      signs[1] * placeAt(places, at - short);
    return offWhole(error / levels) < slack;
  });
}

/** So many values show how far a true recurrence strays. The search has confirmed it on as many. */
const CALIBRATING = 80;

/** The widest stray among those is at least a quarter of any that will come. */
const MARGIN = 4;

const widest = (count: number, strayAt: (i: number) => number) =>
  Math.max(...Array.from({ length: count }, (_, i) => strayAt(i)));

function relationRule(
  { relation, runIn }: RecoveredCongruence,
  kept: ExactValues,
  first: Places,
): Rule {
  const levels = levelsOf(kept);
  const memory = relation.length - 1;
  const sumAt = (places: Places, at: number) => {
    let sum = 0;
    for (let i = 0; i <= memory; i++) sum += relation[i] * placeAt(places, at - memory + i);
    return sum / levels;
  };
  const start = Math.min(memory + runIn, first.low.length - 1);
  const constant = sumAt(first, start);
  const rounding = relation.reduce((sum, h) => sum + Math.abs(h), 0) / Math.min(levels, 2 ** 32);
  const stray = widest(Math.min(CALIBRATING, first.low.length - start), (i) =>
    offWhole(sumAt(first, start + i) - constant),
  );
  const most = Math.min(1 / 4, MARGIN * stray + rounding);
  return eachValue(memory + runIn, (places, at) => offWhole(sumAt(places, at) - constant) <= most);
}

/** Runs the congruence beside the values. Where it is not known, or cannot be run, its relation serves. */
export function congruenceRule(found: RecoveredCongruence, kept: ExactValues, first: Places): Rule {
  const afterBreak = relationRule(found, kept, first);
  const { model, runIn } = found;
  if (!model || !isUsable(model)) return afterBreak;
  const isWhole = showsWholeStates(found, kept);
  const [least, scale] = isWhole ? [Number(kept.range.min), Number(model.m)] : [0, levelsOf(kept)];
  const gapAt = (places: Places, at: number, word: number) =>
    (placeAt(places, at) + least) / scale - word / 2 ** 32;
  const started = () => lcg(model).fromWords([model.first]);

  // The generator gives the states after its first.
  const early = started().fillScaled(
    new Uint32Array(Math.min(CALIBRATING, first.low.length - runIn - 1)),
  );
  const gap = isWhole ? 2 ** -33 : gapAt(first, runIn + 1, early[0]);
  const stray = widest(early.length, (i) => offWhole(gapAt(first, runIn + 1 + i, early[i]) - gap));
  const most = isWhole
    ? 1.01 * gap
    : Math.max(Math.min(1 / 8, MARGIN * stray), 1 / scale) + 2 ** -31;
  const rng = started();
  return {
    memory: 0,
    afterBreak,
    firstMisfit(places, from, to, offset) {
      const start = Math.max(from, runIn + 1 - offset);
      const words = rng.fillScaled(new Uint32Array(Math.max(0, to - start)));
      let at = start;
      while (at < to && offWhole(gapAt(places, at, words[at - start]) - gap) <= most) at++;
      return Math.min(at, to);
    },
  };
}
