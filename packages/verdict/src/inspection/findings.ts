import type { Equidistribution, Spectral } from '@prng/analysis';
import type { Structure } from '@prng/tests';

/** The kinds of weakness. Their words may change, and these never do. */
export type WarningCode =
  | 'period-not-maximal'
  | 'period-unproved'
  | 'period-short'
  | 'lattice'
  | 'correlation'
  | 'trinomial'
  | 'equidistribution'
  | 'low-equidistribution'
  | 'low-bit-cycles'
  | 'phase-distance'
  | 'related-seeds'
  | 'overlapping-seeds'
  | 'related-streams'
  | 'coarse-resolution';

/** Whether the warning comes from comparing seeds. */
export const isOfSeeding = (code: WarningCode): boolean =>
  code === 'related-seeds' || code === 'overlapping-seeds' || code === 'related-streams';

export interface Warning {
  code: WarningCode;
  text: string;
}

/** The correlation of outputs a lag apart, over the period. */
export interface Correlation {
  lag: number;
  /** As "p/q". */
  exact: string | null;
  value: number | null;
  approximation?: number;
  reason?: string;
}

/** The figures that only some kinds of generator have. */
export interface Figures {
  spectral: Spectral | null;
  serialCorrelation: Correlation[] | null;
  polynomial: {
    degree: number;
    terms: number;
    irreducible: boolean;
    primitive: boolean | null;
    exponents: number[];
    /** For a reducible one that was recovered from numbers: the factors that were found. */
    factors?: { degree: number; multiplicity: number; exponents: number[] }[];
  } | null;
  equidistribution:
    | (Equidistribution & {
        twistedBounds?: number[];
        /** The same, counted from the lowest bits, for up to 8 of them. */
        low: Equidistribution;
      })
    | null;
  phaseDistance: bigint | null;
}

/** What is proved of the period. */
export interface Period {
  period: bigint | null;
  /** Where the period itself is unknown: a number that is proved to divide it. */
  periodDivisor?: bigint;
  maximalPeriod: boolean | null;
  longestPeriod: bigint | null;
}

/** What the theory of one kind of step finds. */
export interface Findings extends Period {
  /** Whether the period is known to begin with the very first output. */
  isPurelyPeriodic?: boolean;
  /** Those that apply to it. Each that is `null` has a reason. */
  figures: Partial<Figures>;
  reasons: Record<string, string | undefined>;
  structure: Structure[];
  warnings: Warning[];
  notes: string[];
}

/** Findings with no figure and no period, for this reason. */
export function noFindings(reason: string): Findings {
  return {
    period: null,
    maximalPeriod: null,
    longestPeriod: null,
    figures: {},
    reasons: { period: reason },
    structure: [],
    warnings: [],
    notes: [],
  };
}
