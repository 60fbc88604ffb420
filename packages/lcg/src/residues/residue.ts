import type { Scratch } from '@prng/core/engine';
import { binary } from '../generated/lanes.js';
import type { Congruence } from '../parameters.js';

/** A word is the top 32 bits of the fraction whose digits are so many outputs, less `min`. */
export interface Pooling {
  readonly digits: number;
  readonly min: number;
}

/** The state x of a congruence, held in whatever form steps fastest for its modulus. */
export interface Residue {
  value: bigint;
  /** Takes a step, and returns the 32 bits of floor(2^32 x / m). */
  advance(): number;
  /**
   * Has a kernel put `count` results of `advance`, a multiple of 16, in the scratch. False if it cannot.
   * For a modulus whose words are pooled, it can make those instead.
   */
  makeScaled?(scratch: Scratch, count: number, pooling?: Pooling): boolean;
  /** Likewise for words made of the top halves of two results. */
  makePairs?(scratch: Scratch, count: number): boolean;
}

/** Makes residues for one congruence, sharing what it has worked out about it. */
export type Arithmetic = (congruence: Congruence) => () => Residue;

interface LaneKernel {
  modulo32(count: number, seed: number, a: number, c: number): void;
  modulo64(count: number, ...highAndLowOfSeedAAndC: number[]): void;
  mersenne(count: number, seed: number, a: number, c: number): void;
  mersennePairs(count: number, seed: number, a: number): void;
}

export const lanes = (scratch: Scratch) => scratch.kernel<LaneKernel>(binary);

/** Whether a rounded value below 2^32 is too near a whole number for its floor to be trusted. */
export function nearlyWhole(estimate: number): boolean {
  return Math.abs(estimate - Math.floor(estimate) - 0.5) > 0.5 - 2 ** -16;
}

/** floor(2^32 x / m), exactly. */
export function exactlyScaled(x: bigint, m: bigint): number {
  return Number((x << 32n) / m) | 0;
}
