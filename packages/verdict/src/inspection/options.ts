import type { Integer } from '@prng/core';

/** How far the proofs go. */
export interface InspectOptions {
  /** The spectral test goes up to this dimension, at most 24, or 40 for an MRG; 8 by default. */
  dimensions?: number;
  /** The serial correlation goes up to this lag; 10 by default. */
  lags?: number;
  /** The spectral test is of every `stride`-th output. */
  stride?: Integer;
  /** Overrides the spectral test's modulus. */
  latticeModulus?: Integer;
  /** In a function or data, linear recurrences are sought up to this degree; 20,000 by default. */
  maxDegree?: number;
  /** Primes for a proof that lacks them. They are checked. */
  factors?: readonly Integer[];
}
