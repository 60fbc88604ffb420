// Puts each recurrence that was recovered into the terms of its rule in @prng/tests.
import type { BitRecurrence, Cycle, LaggedRecurrence, RecoveredCongruence } from '@prng/analysis';
import { bitLength, fairBitsOf } from '@prng/core/integers';
import { exponents } from '@prng/gf2';
import { lcg } from '@prng/lcg';
import { type ExactValues, linearRule, type Places, type Rule } from '@prng/tests';
import {
  cycleRule,
  generatorRule,
  laggedRule,
  laggedXorRule,
  relationRule,
} from '@prng/tests/internal';
import { isUsable, showsWholeStates } from './congruence.js';

/** The kept values as their places, counted from the least that can occur. */
export function placesOf({ values, range }: ExactValues): Places {
  const halves = new Uint32Array(values.map((value) => value - range.min).buffer);
  const half = (which: number) =>
    Uint32Array.from({ length: values.length }, (_, i) => halves[2 * i + which]);
  return { low: half(0), high: range.max - range.min >= 2n ** 32n ? half(1) : undefined };
}

const levelsOf = ({ range }: ExactValues) => Number(range.max - range.min + 1n);

export function ruleOfCycle({ length, start }: Cycle, { low, high }: Places): Rule {
  const end = start + length;
  return cycleRule({ low: low.subarray(start, end), high: high?.subarray(start, end) }, start);
}

/** The search takes the bits of the values themselves where those start above 0, as a register's do. */
export function ruleOfBits({ polynomial, bits }: BitRecurrence, { range }: ExactValues): Rule {
  const rule = linearRule(exponents(polynomial), bits);
  const isOffset =
    range.min > 0n && bitLength(range.max) === fairBitsOf(Number(range.max - range.min + 1n));
  if (!isOffset) return rule;
  const least = Number(range.min);
  return {
    memory: rule.memory,
    firstMisfit: ({ low, high }, ...positions) =>
      rule.firstMisfit({ low: low.map((word) => word + least), high }, ...positions),
  };
}

/** The search allows a sum to be so many of at most 2^32 steps off, for a carry and for unseen bits. */
const SLACK = 4;

export function ruleOfLags({ lags, signs }: LaggedRecurrence, kept: ExactValues): Rule {
  const levels = levelsOf(kept);
  if (!signs) return laggedXorRule(lags, levels);
  const steps = Math.min(levels, 2 ** 32);
  const slack = steps >= 64 ? SLACK + Number(levels > steps) * 2 : steps >= 5 ? 1.5 : 0.5;
  return laggedRule({ lags, signs }, levels, slack / steps);
}

/** Runs the LCG beside the values. Where it is not known, or cannot be run, its relation serves. */
export function ruleOfLcg(found: RecoveredCongruence, kept: ExactValues, first: Places): Rule {
  const { model, runIn, relation } = found;
  const calibration = { first, runIn, levels: levelsOf(kept) };
  const afterBreak = relationRule(relation, calibration);
  if (!model || !isUsable(model)) return afterBreak;
  const rng = lcg(model).fromWords([model.first]);
  const rule = showsWholeStates(found, kept)
    ? generatorRule(rng, { ...calibration, levels: Number(model.m) }, Number(kept.range.min))
    : generatorRule(rng, calibration);
  return { ...rule, afterBreak };
}
