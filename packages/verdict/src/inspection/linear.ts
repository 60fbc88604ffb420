import {
  equidistribution,
  type LinearGenerator,
  lowEquidistribution,
  phaseDistance,
  twistedBounds,
} from '@prng/analysis';
import type { BitSequence, LinearTransition, RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import {
  degree,
  exponents,
  type ProgressListener,
  prbsName,
  type RegisterPeriod,
  reciprocal,
  registerPeriod,
} from '@prng/gf2';
import { type GfsrParameters, phaseOffsets } from '@prng/gfsr';
import { gfsrPeriod } from '@prng/gfsr/period';
import type { Figures, Findings, Warning } from './findings.js';
import type { Known } from './inspected.js';
import type { InspectOptions } from './options.js';
import { phaseWarnings, spreadWarnings, trinomialWarnings } from './warnings.js';

/** k(v) takes about the degree times the bits stored in word operations, and this many take minutes. */
const MOST_WORK = 3e11;

/** Programs that take low bits take a byte of them at most, as a rule. */
const LOW_BITS = 8;

/** Why k(v) cannot be given, if it cannot. */
function obstacleToSpread(
  transition: LinearTransition,
  known: Known,
  proof: RegisterPeriod,
): string | undefined {
  if (known.description.output.kind === 'scramble') {
    return "the output is not linear, so the state's figures say nothing of it";
  }
  if (proof.maximal === false) return 'equidistribution is defined over a maximal period';
  const p = degree(transition.polynomial);
  const bitsStored = transition.sequence ? p * bitLength(known.rng.range.max) : p;
  if (p * bitsStored <= MOST_WORK) return undefined;
  return 'the state is too large to compute it here; the library function has no such limit';
}

/** Why the phase distance cannot be given, if it cannot. */
function obstacleToPhase(sequence: BitSequence, proof: RegisterPeriod): string | undefined {
  if (!sequence.laidOut) return 'the phases of these words are not known';
  if (proof.maximal) return undefined;
  return 'the bit columns are known to be shifts of one sequence only for a maximal period';
}

export const fullPeriod = (polynomial: bigint) => (1n << BigInt(degree(polynomial))) - 1n;

export function polynomialFigures({
  polynomial,
  irreducible,
  period,
  maximal,
}: RegisterPeriod): NonNullable<Figures['polynomial']> {
  const terms = exponents(polynomial);
  const primitive = period ? period === fullPeriod(polynomial) : maximal;
  return { degree: terms[0], terms: terms.length, irreducible, primitive, exponents: terms };
}

/** A recurrence without the factor x also runs backwards, so every state lies on a cycle. */
export const isInvertible = (polynomial: bigint): boolean => (polynomial & 1n) === 1n;

/** k(v) from both ends of the word, and what is weak in it. */
export function spreadOf(
  generator: RandomGenerator | LinearGenerator,
  onProgress?: ProgressListener,
): { figures: NonNullable<Figures['equidistribution']>; warnings: Warning[] } {
  const top = equidistribution(generator, onProgress);
  const low = lowEquidistribution(generator, Math.min(LOW_BITS, top.k.length));
  return {
    figures: { ...top, low },
    warnings: [...spreadWarnings(top, 'top'), ...spreadWarnings(low, 'lowest')],
  };
}

export function inspectLinear(
  transition: LinearTransition,
  known: Known,
  { factors }: InspectOptions,
  onProgress: ProgressListener,
): Findings {
  const { sequence, twist } = transition;
  // Words that are cut from a sequence have the parameters of a GFSR or a Tausworthe generator.
  const layout = known.description.parameters as GfsrParameters;
  const proofOptions = { factors, onProgress: (share: number) => onProgress(share / 2) };
  const proof = sequence
    ? gfsrPeriod(layout, proofOptions)
    : registerPeriod(transition.polynomial, proofOptions);
  const underlying = sequence?.polynomial ?? transition.polynomial;
  const figures: Partial<Figures> = {
    polynomial: polynomialFigures(proof),
    equidistribution: null,
  };
  const reasons: Findings['reasons'] = {
    period: proof.reason,
    equidistribution: obstacleToSpread(transition, known, proof),
  };
  const warnings = trinomialWarnings(underlying);
  const notes = transition.declared
    ? [
        'The proofs take the step to be linear, as it is declared to be, and as a sample of states bears out.',
      ]
    : [];

  const pattern = prbsName(underlying) ?? prbsName(reciprocal(underlying));
  if (pattern) {
    notes.push(
      `Its bits follow the test pattern ${pattern}${prbsName(underlying) ? ', run backwards' : ''}.`,
    );
  }

  if (!reasons.equidistribution) {
    const spread = spreadOf(known.rng, (share) => onProgress((1 + share) / 2));
    figures.equidistribution = { ...spread.figures, twistedBounds: twist && twistedBounds(twist) };
    warnings.push(...spread.warnings);
    if (proof.maximal === null) notes.push('k(v) holds if the period is maximal.');
  }
  if (sequence) {
    figures.phaseDistance = null;
    reasons.phaseDistance = obstacleToPhase(sequence, proof);
    if (!reasons.phaseDistance && proof.period) {
      figures.phaseDistance = phaseDistance(phaseOffsets(layout), proof.period);
      warnings.push(...phaseWarnings(figures.phaseDistance, proof.period));
    }
  }
  const period = {
    period: proof.period,
    maximalPeriod: proof.maximal,
    longestPeriod: fullPeriod(underlying),
    isPurelyPeriodic: isInvertible(transition.polynomial),
  };
  const bits = Array.from({ length: bitLength(known.rng.range.max) }, (_, bit) => bit);
  const shows = known.description.output.kind !== 'scramble';
  const structure = shows
    ? [{ kind: 'linear' as const, degree: degree(transition.polynomial), bits }]
    : [];
  return { ...period, figures, reasons, structure, warnings, notes };
}
