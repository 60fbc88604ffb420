// Recurrences that numbers are found to follow. They matter to some uses only.

/** How far a recurrence holds, if not for all that was read. */
export interface Extent {
  /** How many values follow it, if later ones do not. */
  holdsFor?: number;
  /** Whether it then holds again, as after a new seed. */
  resumes?: boolean;
}

/** What a test found in its sample, in the form that later values are checked by. */
export type Claim =
  { exponents: number[]; bits: number[] } | { turn: Uint32Array; start: number } | LaggedClaim;

/** A lagged sum of 32-bit fractions, which may be off by `slack`. */
export interface LaggedClaim extends Pick<LaggedStructure, 'lags' | 'hasCounter'> {
  signs: [number, number];
  slack: number;
}

/** What a report can add, where it has recovered the parameters from the numbers. */
interface Identity extends Extent {
  /** The well-known generator that has them. */
  knownAs?: string;
  /** A name or a description that `report` and the command take. */
  description?: string;
}

/** Each value is the sum, difference or xor of two earlier ones, but for a carry or unseen low bits. */
export interface LaggedStructure extends Identity {
  kind: 'lagged';
  /** The longer first. */
  lags: [number, number];
  operation: 'sum' | 'difference' | 'xor';
  /** The sign of each term, in the order of `lags`; `null` for xor. */
  signs: [number, number] | null;
  /** Whether that holds only once a multiple of the position, a Weyl sequence, is taken off. */
  hasCounter?: boolean;
}

/** Some bit positions follow a linear recurrence over GF(2). */
export interface LinearStructure extends Identity {
  kind: 'linear';
  degree: number;
  /** Counted from the lowest. */
  bits: number[];
  /** For single bits that are not all right: how many differ from the register's own sequence, and their share. */
  errors?: number;
  errorRate?: number;
}

/**
 * With g = x xor (x << 1): g[t], xored with g[t - lag] for each of `lags` and with
 * g[t - rotatedLag] rotated left by `rotation`, has the wrong share of ones.
 */
export interface CarryStructure {
  kind: 'carry';
  lags: number[];
  rotatedLag: number;
  rotation: number;
  wordBits: number;
  shareOfOnes: number;
}

/** One bit, counted from the lowest, of the value `lag` places back. */
export interface XorTerm {
  bit: number;
  lag: number;
}

/** In the first `values`, some xor of these bits of `window` successive values is constant, though no single bit is linear. */
export interface RankStructure {
  kind: 'rank';
  /** Counted from the lowest. */
  bits: number[];
  window: number;
  values: number;
  /** The bits of that xor, the newest first, if they are so few that it also fails a test. */
  terms?: XorTerm[];
}

/** The values repeat for ever. This one also fails. */
export interface CycleStructure {
  kind: 'cycle';
  length: number;
  /** How many values come before the cycle. */
  start: number;
}

/** The values are, or are the top of, the states of an LCG. Figures are in decimal. */
export interface CongruentialStructure extends Identity {
  kind: 'congruential';
  /** Both are `null` if only a relation was found. */
  modulus: string | null;
  multiplier: string | null;
  /** For one that was recovered: its increment, or `null` if the numbers do not show it. */
  increment?: string | null;
  /** Whether the values are only the top of its states. */
  isTruncated?: boolean;
  /** For one that was recovered: h[0] x[n] + h[1] x[n+1] + ... is nearly constant, modulo the range. */
  relation?: number[];
}

/** A recurrence that the numbers follow. */
export type Structure =
  | LinearStructure
  | LaggedStructure
  | CarryStructure
  | CycleStructure
  | CongruentialStructure
  | RankStructure;
