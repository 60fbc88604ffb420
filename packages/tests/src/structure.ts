// Recurrences that numbers are found to follow. They matter to some uses only.

/** Some bit positions follow a linear recurrence over GF(2). */
export interface LinearStructure {
  kind: 'linear';
  degree: number;
  /** Counted from the lowest. */
  bits: number[];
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

/** The values repeat for ever. This one also fails. */
export interface CycleStructure {
  kind: 'cycle';
  length: number;
  /** How many values come before the cycle. */
  start: number;
}

/** The values are, or are the top of, the states of a congruence. Both figures are in decimal. */
export interface CongruentialStructure {
  kind: 'congruential';
  modulus: string | null;
  multiplier: string | null;
}

/** A recurrence that the numbers follow. */
export type Structure = LinearStructure | CarryStructure | CycleStructure | CongruentialStructure;
