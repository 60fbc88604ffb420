import { complementCorrelation, serialCorrelation, spectralTest } from '@prng/analysis';
import type { CongruentialTransition, OutputMap } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { bitLength, isPrime } from '@prng/core/integers';
import { complementPeriod, type LcgPeriod, lcgPeriod } from '@prng/lcg/period';
import type { Correlation, Findings } from './findings.js';
import type { InspectOptions } from './options.js';
import { correlationWarnings, latticeWarnings, lowBitWarnings } from './warnings.js';

const MOST_LAGS = 100_000;

function notesOn(
  { a, c, m }: CongruentialTransition,
  output: OutputMap,
  proof: LcgPeriod,
): string[] {
  const notes = [];
  if (proof.tail > 0) {
    notes.push(`The cycle begins only after ${proof.tail} steps, since a shares a factor with m.`);
  }
  if (proof.probablePrimes) {
    notes.push(
      'The proof takes primes above 2^64 from the Baillie-PSW test, which is not known to err.',
    );
  }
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

  const spectral = spectralTest(transition, { dimensions, latticeModulus, lag: stride, seed });
  if (stride > 1) notes.push(`The spectral test is of outputs ${stride} apart.`);
  const correlations = correlationsOf(transition, output, lags);
  return {
    ...period,
    figures: { spectral, serialCorrelation: correlations },
    reasons,
    structure: [
      { kind: 'congruential', modulus: String(transition.m), multiplier: String(transition.a) },
    ],
    warnings: [
      ...latticeWarnings(spectral),
      ...correlationWarnings(correlations),
      ...lowBitWarnings(transition, output),
    ],
    notes,
  };
}
