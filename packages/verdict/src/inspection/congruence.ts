import {
  complementCorrelation,
  serialCorrelation,
  spectralTest,
  latticeModulus as usualLatticeModulus,
} from '@prng/analysis';
import type { CongruentialTransition, OutputMap } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { bitLength, gcd, isPrime } from '@prng/core/integers';
import { counted } from '@prng/core/internal';
import { complementPeriod, type LcgPeriod, lcgPeriod } from '@prng/lcg/period';
import { integerText } from '../text/figures.js';
import type { Correlation, Findings } from './findings.js';
import type { InspectOptions } from './options.js';
import { correlationWarnings, latticeWarnings, lowBitWarnings } from './warnings.js';

const MOST_LAGS = 100_000;

export const PROBABLE_PRIMES =
  'The proof takes primes above 2^64 from the Baillie-PSW test, which is not known to err.';

function notesOn(
  { a, c, m }: CongruentialTransition,
  output: OutputMap,
  proof: LcgPeriod,
): string[] {
  const notes = [];
  if (proof.tail > 0) {
    notes.push(
      `The cycle begins only after ${counted(Number(proof.tail), 'step')}, since a shares a factor with m.`,
    );
  }
  if (proof.probablePrimes) notes.push(PROBABLE_PRIMES);
  if (output.kind === 'fold')
    notes.push('The spectral test is that of the sequence before it is folded.');
  if (output.kind === 'top-bits') {
    notes.push(
      `The figures are those of the ${bitLength(m - 1n)}-bit state, whose top ${output.bits} bits are the output.`,
    );
  }
  if (!proof.maximal && isPrime(m) && a + c > 1n && proof.period !== m - 1n) {
    notes.push(
      'The lattice and the correlations are those of all cycles together, not of this seed alone.',
    );
  }
  return notes;
}

function correlationsOf(
  transition: CongruentialTransition,
  output: OutputMap,
  lags: number,
): Correlation[] {
  const correlate = output.kind === 'fold' ? complementCorrelation : serialCorrelation;
  return Array.from({ length: integerIn(lags, 'the number of lags', 1, MOST_LAGS) }, (_, i) => {
    const { exact, ...rest } = correlate(transition, i + 1, { seed: transition.state });
    return { lag: i + 1, exact: exact && `${exact.numerator}/${exact.denominator}`, ...rest };
  });
}

/**
 * The lattice of the points that this seed visits. Without an increment, the seed's common factor with
 * the modulus stays in every state, and cancels. With one too, all steps are multiples of the first.
 */
function visitedLattice(transition: CongruentialTransition): {
  points: CongruentialTransition;
  modulus: bigint;
} {
  const factor = transition.c === 0n ? gcd(transition.state, transition.m) : 1n;
  const m = transition.m / factor;
  const isUsable = m > 2n && transition.a % m > 0n;
  const points = isUsable
    ? { ...transition, a: transition.a % m, m, state: transition.state / factor }
    : transition;
  const ofSteps = points.m / gcd((points.a - 1n) * points.state + points.c, points.m);
  const usual = usualLatticeModulus(points);
  return { points, modulus: ofSteps >= 2n && ofSteps < usual ? ofSteps : usual };
}

export function inspectCongruence(
  transition: CongruentialTransition,
  output: OutputMap,
  { factors, dimensions, latticeModulus, stride = 1, lags = 10 }: InspectOptions,
): Findings {
  const seed = transition.state;
  const proof =
    output.kind === 'fold'
      ? complementPeriod(transition)
      : lcgPeriod(transition, { seed, factors });
  const period = {
    period: proof.period,
    maximalPeriod: proof.maximal,
    longestPeriod: proof.longest,
    isPurelyPeriodic: proof.tail === 0,
  };
  const reasons = { period: proof.reasons.join('; ') || undefined };
  const notes = notesOn(transition, output, proof);
  if (output.kind === 'scramble' || output.kind === 'linear') {
    const reason = "the output permutes the state's bits, so the state's figures say nothing of it";
    return {
      ...period,
      figures: { spectral: null, serialCorrelation: null },
      reasons: { ...reasons, spectral: reason, serialCorrelation: reason },
      structure: [],
      warnings: [],
      notes,
    };
  }

  const visited =
    latticeModulus === undefined
      ? visitedLattice(transition)
      : { points: transition, modulus: latticeModulus };
  const spectral = spectralTest(visited.points, {
    dimensions,
    latticeModulus: visited.modulus,
    lag: stride,
    seed: visited.points.state,
  });
  if (visited.points.m < transition.m) {
    notes.push(
      `All states are multiples of ${transition.m / visited.points.m}, so only the multiplier modulo ${integerText(visited.points.m)} matters, and the lattice is that much coarser.`,
    );
  }
  if (stride > 1) notes.push(`The spectral test is of outputs ${stride} apart.`);
  const correlations = correlationsOf(transition, output, lags);
  return {
    ...period,
    figures: { spectral, serialCorrelation: correlations },
    reasons,
    structure: [
      {
        kind: 'congruential',
        modulus: String(transition.m),
        multiplier: String(transition.a),
        ...(output.kind === 'top-bits' && { isTruncated: true }),
      },
    ],
    warnings: [
      ...latticeWarnings(spectral),
      ...correlationWarnings(correlations),
      ...lowBitWarnings(transition, output),
    ],
    notes,
  };
}
