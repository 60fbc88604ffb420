// The resolution of reals. A test that counted on finer values than there are would reject them.

import type { Wording } from '@prng/core';
import { counted } from '@prng/core/internal';
import { mentionOf } from '../../option-mentions.js';
import { isFloat32 } from '../../values/float32.js';
import { bitsOf } from '../../values/levels.js';
import { bitsLeftByRounding } from './rounded-fractions.js';
import { resolutionText, type Scale } from './scale.js';

/** The decimals that the values have. Small ones are left out: some formats give them more. */
function decimalsOf(sorted: Float64Array): number | undefined {
  const largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
  const floor = 10 ** (Math.ceil(Math.log10(largest)) - 1);
  const large = sorted.filter((value) => Math.abs(value) >= floor);
  for (let d = 0; largest * 10 ** d < 1e15; d++) {
    if (large.every((value) => Math.round(value * 10 ** d) / 10 ** d === value)) return d;
  }
  return undefined;
}

/** The least q for which x is within `tolerance` of some p / q, by x's continued fraction. */
function denominatorOf(x: number, tolerance: number): number {
  let q = 1;
  let before = 0;
  for (
    let rest = x % 1;
    q < 2 ** 53 && Math.abs(x * q - Math.round(x * q)) > tolerance * q;
    rest = (1 / rest) % 1
  ) {
    [q, before] = [Math.floor(1 / rest) * q + before, q];
  }
  return q;
}

/**
 * Guesses d from fractions k / d. A double is exact to a share of its size, so the ratios of the
 * smallest fractions show their numerators even when d is far above 2^26.
 */
function commonDenominator(fractions: Float64Array, tolerance: number): number {
  const from = fractions.findIndex((u) => u > 0);
  const [smallest, ...next] = fractions.subarray(from, from + 12);
  let numerator = 1;
  for (const u of next) {
    const ratio = (numerator * u) / smallest;
    numerator *= denominatorOf(ratio, ratio * Math.max(2 ** -51, (2 * tolerance) / smallest));
    if (!(numerator < 2 ** 32)) return 0;
  }
  return Math.round(numerator / smallest);
}

/** Denominators that fractions are commonly made with, or that these suggest, coarsest first. */
function likelyDenominators(fractions: Float64Array, tolerance: number): number[] {
  let distinct = 1;
  let gap = 1;
  for (let i = 1; i < fractions.length; i++) {
    if (fractions[i] === fractions[i - 1]) continue;
    distinct++;
    gap = Math.min(gap, fractions[i] - fractions[i - 1]);
  }
  const binary = Array.from({ length: 53 }, (_, i) => [2 ** (i + 1), 2 ** (i + 2) - 1]).flat();
  const observed = [
    distinct - 1,
    distinct,
    Math.round(1 / gap),
    commonDenominator(fractions, tolerance),
  ];
  const usable = (d: number) => d > 1 && (d < 2 ** 46 || Number.isInteger(Math.log2(d)));
  return [...binary, ...observed].filter(usable).sort((a, b) => a - b);
}

type Resolution = Pick<Scale, 'levels' | 'exactLevels' | 'rounding'> & {
  steps: number;
  words: string;
};

/**
 * Of a grid that has both ends: whether they are as likely as the other places, as when an integer is
 * divided, or half as likely, as when a real is rounded. The count of the two decides, by these odds.
 */
function hasFullEnds(steps: number, fractions: Float64Array, odds = 1): boolean {
  if (fractions[fractions.length - 1] !== 1) return false;
  const ends = fractions.filter((u) => u === 0 || u === 1).length;
  const logProbability = (share: number) =>
    ends * Math.log(share) + (fractions.length - ends) * Math.log1p(-share);
  return logProbability(2 / (steps + 1)) - logProbability(1 / steps) > Math.log(odds);
}

function gridResolution(denominator: number, fractions: Float64Array): Resolution {
  const isBinary = Number.isInteger(Math.log2(denominator));
  // (k + 1/2) / d, which avoids 0 and 1, looks like a grid twice as fine that has only odd places.
  const centred =
    denominator % 2 === 0 &&
    denominator > 2 &&
    fractions.every((u) => Math.round(u * denominator) % 2 === 1);
  const steps = centred ? denominator / 2 : denominator;
  // Dividing by 2^b - 1 can give 1, as dividing by 2^b cannot.
  const isAllOnes = Number.isInteger(Math.log2(denominator + 1));
  const closed = isAllOnes || (!(isBinary && steps > 2 ** 8) && hasFullEnds(steps, fractions));
  const levels = steps + Number(closed);
  const shown = isBinary && steps > 2 ** 16 ? `2^${Math.log2(steps)}` : steps;
  const bits = Math.floor(Math.log2(levels) + 1e-6);
  const words = ` in steps of 1/${shown} of the range, so of ${resolutionText(bits)}`;
  // Adding a half would itself round the finest grid.
  return {
    levels,
    exactLevels: levels,
    steps,
    rounding: centred || steps > 2 ** 46 ? 0 : 0.5,
    words,
  };
}

const SINGLE_PRECISION = 2 ** 24;

/**
 * Floating-point values have so many steps in the upper half of their range, and finer ones below.
 * Rounding those blurs the last bits.
 */
function floatingResolution(steps: number): Resolution {
  const words = ` in floating point, so of ${resolutionText(bitsOf(steps))}`;
  return { levels: steps, exactLevels: steps / 2 ** 4, steps, rounding: 0.5, words };
}

/** Ties are rounded to even, which biases the last bit a little, so that one is not counted on. */
function roundedResolution(bits: number): Resolution {
  const words = ` whose low bits were lost to rounding, so of ${resolutionText(bits)}`;
  return { levels: 2 ** bits, exactLevels: 2 ** (bits - 1), steps: 2 ** bits, rounding: 0, words };
}

/** No grid is taken that has fewer than `fewestSteps`. */
function resolutionOf(
  sorted: Float64Array,
  min: number,
  span: number,
  fewestSteps: number,
): Resolution {
  const decimals = decimalsOf(sorted);
  const printing = decimals === undefined ? 0 : (0.51 * 10 ** -decimals) / span;
  const decimalLevels =
    decimals === undefined ? Number.POSITIVE_INFINITY : Math.round(span * 10 ** decimals);
  const fractions = sorted.map((value) => (value - min) / span);
  const isGrid = (d: number, some: Float64Array) => {
    const tolerance = d * Math.max(printing, 1e-15);
    const slack = tolerance < 0.25 ? tolerance : 0;
    return d < decimalLevels && some.every((u) => Math.abs(u * d - Math.round(u * d)) <= slack);
  };
  // Adding an offset rounds the finest grids, and ties then favour their even places.
  const isUnit = min === 0 && Number.isInteger(Math.log2(span));
  const grids = likelyDenominators(fractions, printing).filter(
    (d) => d >= fewestSteps && (isUnit || d < 2 ** 40),
  );
  const denominator = grids.find((d) => isGrid(d, fractions)) ?? Number.POSITIVE_INFINITY;

  if (
    denominator > SINGLE_PRECISION &&
    decimalLevels > SINGLE_PRECISION &&
    sorted.every(isFloat32)
  ) {
    return floatingResolution(isUnit ? SINGLE_PRECISION : SINGLE_PRECISION / 2 ** 4);
  }
  const upper = fractions.filter((u) => u >= 0.5);
  const bitsLeft = isUnit ? bitsLeftByRounding(upper) : undefined;
  if (bitsLeft !== undefined) return roundedResolution(bitsLeft);
  const ofUpper =
    grids.find((d) => Number.isInteger(Math.log2(d)) && isGrid(d, upper)) ?? denominator;
  if (
    upper.length > 30 &&
    ofUpper < denominator &&
    ofUpper >= 2 ** 8 &&
    ofUpper <= SINGLE_PRECISION
  ) {
    return floatingResolution(ofUpper);
  }
  if (Number.isFinite(denominator)) return gridResolution(denominator, fractions);

  // Decimals that were rounded from a binary grid not much finer are not quite equally likely.
  // So the last of four or more is not counted on, nor any beyond the eighth.
  const tenths =
    decimalLevels >= 1e4 && decimalLevels % 10 === 0 ? decimalLevels / 10 : decimalLevels;
  if (decimalLevels >= 2 ** 32 || decimalLevels < 2) {
    const exactLevels = decimalLevels >= 2 && decimalLevels < 1e14 ? 1e8 : 2 ** 32;
    return { levels: Number.POSITIVE_INFINITY, exactLevels, steps: 0, rounding: 0, words: '' };
  }
  const words = ` with ${counted(decimals as number, 'decimal')}, so of ${resolutionText(bitsOf(decimalLevels))}`;
  // Many decimals have few values at their ends, and are more often rounded than counted out.
  if (hasFullEnds(decimalLevels, fractions, tenths < decimalLevels ? 1000 : 1)) {
    const levels = decimalLevels + 1;
    const closed = `${words}, and with both ends as likely as the rest`;
    return { levels, exactLevels: levels, steps: decimalLevels, rounding: 0.5, words: closed };
  }
  return { levels: decimalLevels, exactLevels: tenths, steps: decimalLevels, rounding: 0.5, words };
}

export function inferReals(
  sorted: Float64Array,
  min: number,
  max: number,
  advice?: Wording,
  fewestSteps = 2,
): Scale {
  const { steps, words, ...resolution } = resolutionOf(sorted, min, max - min, fewestSteps);
  const description = `reals from ${min} to ${max}${words}`;
  return {
    min,
    max,
    whole: false,
    perUnit: steps / (max - min),
    ...resolution,
    resolution: steps > 0 ? Math.floor(Math.log2(resolution.levels) + 1e-6) : undefined,
    description,
    advice,
  };
}

/** A byte over 255 is the coarsest float that passes for a real. */
const FEWEST_STATED_STEPS = 255;

/** Decimals of fewer steps than this would hide the shape, as in a model. */
const FEWEST_STATED_DECIMALS = 4;

const ADVICE_ON_FEW = `The values are not uniform reals, since few of them differ. If they are meant to be whole, expect integers. If they are rounded, state that with ${mentionOf('step')}.`;

/** For values that were stated to be uniform reals. A resolution that would excuse a few values is not inferred. */
export function statedReals(sorted: Float64Array, min: number, max: number): Scale {
  const scale = inferReals(sorted, min, max, undefined, FEWEST_STATED_STEPS);
  // Values with many digits have no steps.
  const steps = Math.round(scale.perUnit * (max - min)) || Infinity;
  const distinct = new Set(sorted).size;
  const areFew = distinct < Math.min(FEWEST_STATED_STEPS, sorted.length / 5, steps / 2);
  if (steps >= FEWEST_STATED_DECIMALS && !areFew) return scale;
  const exact = { levels: Infinity, exactLevels: 2 ** 32, perUnit: 0, rounding: 0 };
  const description = `reals from ${min} to ${max}`;
  return { min, max, whole: false, ...exact, description, explanation: ADVICE_ON_FEW };
}
