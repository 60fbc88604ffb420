import type { Equidistribution, Spectral } from '@prng/analysis';
import type { Integer, RandomGenerator } from '@prng/core';
import type { StartOptions } from '../generators/start.js';
import type { Subject } from '../generators/subject.js';
import { integerText } from '../terminal/figures.js';
import { withProgress } from '../terminal/progress.js';
import { inspectCongruence } from './congruence.js';
import { inspectRegister } from './register.js';

export interface InspectOptions extends StartOptions {
  dimensions?: number;
  lags?: number;
  stride?: bigint;
  latticeModulus?: bigint;
  factors?: readonly Integer[];
}

export interface Correlation {
  lag: number;
  /** As "p/q". */
  exact: string | null;
  value: number | null;
  approximation?: number;
  reason?: string;
}

/** What theory proves of a generator. `reasons` explains each `null`, and a period that falls short. */
export interface Inspection {
  generator: string;
  parameters: object;
  period: bigint | null;
  maximalPeriod: boolean | null;
  longestPeriod: bigint | null;
  spectral: Spectral | null;
  serialCorrelation: Correlation[] | null;
  polynomial: {
    degree: number;
    terms: number;
    irreducible: boolean;
    primitive: boolean | null;
    exponents: number[];
  } | null;
  equidistribution: (Equidistribution & { twistedBounds?: number[] }) | null;
  phaseDistance: bigint | null;
  reasons: Record<string, string | undefined>;
  /** Flaws, in plain words. */
  warnings: string[];
  notes: string[];
}

/** What a family finds. The rest does not apply to it. */
export type Findings = Pick<
  Inspection,
  'period' | 'maximalPeriod' | 'longestPeriod' | 'reasons' | 'warnings' | 'notes'
> &
  Partial<Inspection>;

/** Below this, one computer gets through the period within hours. */
const SHORT_PERIOD = 2n ** 44n;

function periodWarnings({ period, maximalPeriod, longestPeriod, reasons }: Findings): string[] {
  if (maximalPeriod === false) {
    const figures =
      period && longestPeriod
        ? ` (${integerText(period)} of a possible ${integerText(longestPeriod)})`
        : '';
    return [`The period is not maximal${figures}: ${reasons.period}.`];
  }
  if (period === null) return [`The period is not proved: ${reasons.period}.`];
  if (period >= SHORT_PERIOD) return [];
  return [
    `The period, ${integerText(period)}, is short: a simulation can use it up, and larger tests see its structure.`,
  ];
}

/** `rng` is the generator at its start, which it keeps. */
export async function inspectSubject(
  subject: Subject,
  rng: RandomGenerator,
  options: InspectOptions,
): Promise<Inspection> {
  const findings: Findings = await withProgress(`Proving ${subject.name}`, ({ update }) =>
    subject.family === 'gfsr' || subject.family === 'tgfsr'
      ? inspectRegister(subject, rng, options, update)
      : inspectCongruence(subject, rng, options),
  );
  const { period, maximalPeriod, longestPeriod, reasons, warnings, notes, ...figures } = findings;
  const all = {
    spectral: null,
    serialCorrelation: null,
    polynomial: null,
    equidistribution: null,
    phaseDistance: null,
    ...figures,
  };
  for (const [name, value] of Object.entries(all)) {
    if (value === null && !(name in figures))
      reasons[name] = 'it does not apply to this family of generators';
  }
  return {
    ...{
      generator: subject.name,
      parameters: subject.create.parameters,
      period,
      maximalPeriod,
      longestPeriod,
    },
    ...{
      ...all,
      reasons,
      warnings: [...warnings, ...periodWarnings(findings)],
      notes: [...subject.notes, ...notes],
    },
  };
}
