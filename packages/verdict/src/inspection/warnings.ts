// Every weakness that theory can show, with the line at which it begins.

import { type Equidistribution, merit, type Spectral } from '@prng/analysis';
import type { CongruentialTransition, OutputMap } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { counted } from '@prng/core/internal';
import { degree, exponents, type Polynomial } from '@prng/gf2/algebra';
import { integerText, realText } from '../text/figures.js';
import { linearForm, planeEquation, worstDimension } from '../text/planes.js';
import type { Correlation, Findings, Warning } from './findings.js';

/** Below this, one computer gets through the period within hours. */
const SHORT_PERIOD = 2n ** 44n;

export function periodWarnings({
  period,
  periodDivisor,
  maximalPeriod,
  longestPeriod,
  reasons,
}: Findings): Warning[] {
  if (maximalPeriod === false) {
    const figures =
      period && longestPeriod
        ? ` (${integerText(period)} of a possible ${integerText(longestPeriod)})`
        : '';
    return [
      {
        code: 'period-not-maximal',
        text: `The period is not maximal${figures}: ${reasons.period}.`,
      },
    ];
  }
  if (periodDivisor && periodDivisor >= SHORT_PERIOD) return [];
  if (period === null) {
    return [{ code: 'period-unproved', text: `The period is not proved: ${reasons.period}.` }];
  }
  return shortPeriodWarnings(period);
}

export function shortPeriodWarnings(period: bigint, isBound = false): Warning[] {
  if (period >= SHORT_PERIOD) return [];
  const text = `The period, ${isBound ? 'at most ' : ''}${integerText(period)}, is short: a simulation can use it up, and larger tests see its structure.`;
  return [{ code: 'period-short', text }];
}

/**
 * Knuth's pass mark.
 * @internal
 */
export const LEAST_MERIT = 0.1;

const SHAPES: Record<number, { tuples: string; flats: string } | undefined> = {
  2: { tuples: 'pairs', flats: 'lines' },
  3: { tuples: 'triples', flats: 'planes' },
};

const shapeOf = (t: number) => SHAPES[t] ?? { tuples: `${t}-tuples`, flats: 'hyperplanes' };

export function latticeWarnings(spectral: Spectral): Warning[] {
  const worst = worstDimension(spectral);
  const { t, hyperplanes, merit, score, marsagliaBound } = worst;
  if (merit >= LEAST_MERIT) return [];
  const { tuples, flats } = shapeOf(t);
  const count = hyperplanes ? integerText(hyperplanes.count) : 'few';
  const text =
    `All successive ${tuples} lie on ${count} ${flats}, ${planeEquation(worst)}, where up to ` +
    `${integerText(marsagliaBound)} are possible (spectral score ${realText(score as number, 2)} of 1).`;
  return [{ code: 'lattice', text }];
}

/** A relation h puts the points on about sum |h| planes, and is weighed as a lattice of so many levels is. */
export function relationWarnings(relation: number[], levels: bigint): Warning[] {
  const t = relation.length;
  const vector = relation.map(BigInt);
  const nuSquared = vector.reduce((sum, h) => sum + h * h, 0n);
  if (merit(nuSquared, t, levels < 2n ** 32n ? levels : 2n ** 32n) >= LEAST_MERIT) return [];
  const { tuples, flats } = shapeOf(t);
  const count = relation.reduce((sum, h) => sum + Math.abs(h), 0);
  const text = `All successive ${tuples} lie on or close to ${integerText(count)} ${flats}, on which ${linearForm(vector)} is constant.`;
  return [{ code: 'lattice', text }];
}

/** Ten thousand values begin to show a correlation of this size. */
const LARGE_CORRELATION = 0.01;

export function correlationWarnings(correlations: Correlation[]): Warning[] {
  const { lag, value } = correlations.reduce((a, b) =>
    Math.abs(b.value ?? 0) > Math.abs(a.value ?? 0) ? b : a,
  );
  if (value === null || Math.abs(value) < LARGE_CORRELATION) return [];
  const text = `Outputs ${lag} apart have a correlation of ${realText(value, 2)} over the period.`;
  return [{ code: 'correlation', text }];
}

export function trinomialWarnings(polynomial: Polynomial): Warning[] {
  if (exponents(polynomial).length !== 3) return [];
  const text = `The polynomial is a trinomial: each bit is the xor of just two earlier ones, which skews the number of ones (the weight) in any block of more than ${integerText(degree(polynomial))} bits.`;
  return [{ code: 'trinomial', text }];
}

/**
 * The best generators of a given size come within this share of every bound.
 * @internal
 */
export const LEAST_SHARE_OF_BOUND = 0.5;

/** Hardly any is tuned for its low bits, and good ones fall to a third of a bound there. */
const LEAST_SHARE_OF_LOW_BOUND = 0.25;

export function spreadWarnings({ k, bounds }: Equidistribution, end: 'top' | 'lowest'): Warning[] {
  const shares = k.map((value, i) => (bounds[i] ? value / bounds[i] : 1));
  const least = Math.min(...shares);
  if (least >= (end === 'top' ? LEAST_SHARE_OF_BOUND : LEAST_SHARE_OF_LOW_BOUND)) return [];
  const i = shares.indexOf(least);
  const outputs = k[i] ? `${k[i] + 1} successive outputs` : 'a single output';
  const text = `k(${i + 1}) is ${k[i]} where ${bounds[i]} is possible: the ${end} ${i === 0 ? '' : `${i + 1} `}bits of ${outputs} depend on each other.`;
  if (end === 'top') return [{ code: 'equidistribution', text }];
  return [{ code: 'low-equidistribution', text: `Counted from the lowest bit, ${text}` }];
}

/** Modulo a power of two, the lowest j bits of the state are an LCG of their own, modulo 2^j. */
export function lowBitWarnings({ m }: CongruentialTransition, output: OutputMap): Warning[] {
  if ((m & (m - 1n)) !== 0n) return [];
  const hidden = output.kind === 'top-bits' ? bitLength(m - 1n) - output.bits : 0;
  const longest = 2n << BigInt(hidden);
  if (longest >= SHORT_PERIOD) return [];
  const text = `The modulus is a power of two, so the lowest bit of the outputs repeats within ${integerText(longest)} steps, and each higher bit within twice as many as the one below. Take the top bits, and never a remainder.`;
  return [{ code: 'low-bit-cycles', text }];
}

/** Any phase distance below this can be reached by a simulation. */
const SHORT_PHASE = 2n ** 64n;

export function phaseWarnings(distance: bigint, period: bigint): Warning[] {
  // A word of one bit has no second column, and its distance is the period.
  if (distance >= SHORT_PHASE || distance === period) return [];
  const text = `The phase distance s0 is ${integerText(distance)}: after that many outputs one bit column repeats another, and autocorrelation appears.`;
  return [{ code: 'phase-distance', text }];
}

/** A float32 has 24 bits, and serves most work. With fewer than this, a million draws use up all values. */
const FEWEST_FRACTION_BITS = 20;

export function resolutionWarnings(bits = Infinity): Warning[] {
  if (bits >= FEWEST_FRACTION_BITS) return [];
  const values = integerText(2 ** bits);
  const text = `The floats have only ${counted(bits, 'bit')}, which is some ${values} different values. Probabilities below 1 in ${values} come out wrong, and a pick among thousands of items is uneven.`;
  return [{ code: 'coarse-resolution', text }];
}
