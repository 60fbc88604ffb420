import {
  type Equidistribution,
  equidistribution,
  phaseDistance,
  twistedBounds,
} from '@prng/analysis';
import type { RandomGenerator } from '@prng/core';
import { exponents, type RegisterPeriod } from '@prng/gf2';
import { phaseOffsets } from '@prng/gfsr';
import { gfsrPeriod } from '@prng/gfsr/period';
import { tgfsrPeriod } from '@prng/tgfsr/period';
import type { Subject } from '../generators/subject.js';
import { integerText } from '../terminal/figures.js';
import type { Findings, InspectOptions } from './inspection.js';

type RegisterSubject = Extract<Subject, { family: 'gfsr' | 'tgfsr' }>;

/** k(v) takes about degree * words * w word operations, and this many take some minutes. */
const MOST_WORK = 3e11;

/** Any phase distance below this can be reached by a simulation. */
const SHORT_PHASE = 2n ** 64n;

function spreadWarnings({ k, bounds }: Equidistribution): string[] {
  const shares = k.map((value, i) => (bounds[i] ? value / bounds[i] : 1));
  const least = Math.min(...shares);
  const i = shares.indexOf(least);
  if (least >= 0.5) return [];
  const meaning = k[i]
    ? `the top ${i + 1} bits of more than ${k[i]} successive outputs depend on each other`
    : `the top ${i + 1} bits of a single output depend on each other`;
  return [`k(${i + 1}) is ${k[i]} where ${bounds[i]} is possible: ${meaning}.`];
}

function spreadOf(
  subject: RegisterSubject,
  rng: RandomGenerator,
  proof: RegisterPeriod,
  onProgress: (share: number) => void,
) {
  if (proof.maximal === false) return 'equidistribution is defined over a maximal period';
  const { w } = subject.create.parameters;
  const degree = exponents(proof.polynomial)[0];
  if (degree * (subject.family === 'gfsr' ? degree * w : degree) > MOST_WORK) {
    return 'the state is too large to compute it here; the library function has no such limit';
  }
  const spread = equidistribution(rng, onProgress);
  if (subject.family === 'gfsr' || subject.create.parameters.r) return spread;
  return { ...spread, twistedBounds: twistedBounds(subject.create.parameters) };
}

function phaseOf(
  subject: Extract<Subject, { family: 'gfsr' }>,
  proof: RegisterPeriod,
  ownWords?: boolean,
) {
  if (ownWords) return 'the phases of these words are not known';
  if (!proof.maximal)
    return 'the bit columns are known to be shifts of one sequence only for a maximal period';
  return phaseDistance(phaseOffsets(subject.create.parameters), proof.period as bigint);
}

export function inspectRegister(
  subject: RegisterSubject,
  rng: RandomGenerator,
  { factors, seeding }: InspectOptions,
  onProgress: (share: number) => void,
): Findings {
  const proof =
    subject.family === 'gfsr'
      ? gfsrPeriod(subject.create.parameters, { factors, onProgress })
      : tgfsrPeriod(subject.create.parameters, { factors, onProgress });
  const terms = exponents(proof.polynomial);
  const underlying =
    subject.family === 'gfsr' ? exponents(subject.create.parameters.polynomial) : terms;
  const findings: Findings = {
    period: proof.period,
    maximalPeriod: proof.maximal,
    longestPeriod: (1n << BigInt(underlying[0])) - 1n,
    polynomial: {
      ...{ degree: terms[0], terms: terms.length, irreducible: proof.irreducible },
      primitive: proof.period ? proof.period === (1n << BigInt(terms[0])) - 1n : proof.maximal,
      exponents: terms,
    },
    reasons: { period: proof.reason },
    warnings: [],
    notes: [],
  };
  const { reasons, warnings, notes } = findings;
  if (underlying.length === 3) {
    warnings.push(
      `The polynomial is a trinomial: each bit is the xor of just two earlier ones, which skews the number of ones (the weight) in any stretch of more than ${integerText(underlying[0])} bits.`,
    );
  }

  const spread = spreadOf(subject, rng, proof, onProgress);
  findings.equidistribution = typeof spread === 'string' ? null : spread;
  if (typeof spread === 'string') reasons.equidistribution = spread;
  else warnings.push(...spreadWarnings(spread));
  if (proof.maximal === null && findings.equidistribution)
    notes.push('k(v) holds if the period is maximal.');

  if (subject.family === 'gfsr') {
    const phase = phaseOf(subject, proof, rng.seed === undefined || seeding !== undefined);
    findings.phaseDistance = typeof phase === 'string' ? null : phase;
    if (typeof phase === 'string') reasons.phaseDistance = phase;
    else if (phase < SHORT_PHASE && phase !== proof.period) {
      warnings.push(
        `The phase distance s0 is ${integerText(phase)}: after that many outputs one bit column repeats another, and autocorrelation appears.`,
      );
    }
  }
  return findings;
}
