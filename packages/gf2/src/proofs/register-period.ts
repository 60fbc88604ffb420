import type { Polynomial } from '../polynomials/polynomial.js';
import { type ProofOptions, primitivity } from './primitivity.js';

/** What is proved of the period of a generator that is linear over GF(2). */
export interface RegisterPeriod {
  /** The characteristic polynomial, of some degree p. */
  polynomial: Polynomial;
  irreducible: boolean;
  /** Whether the period is 2^p - 1; `null` if that is unknown. */
  maximal: boolean | null;
  /** The period of every state but zero; `null` if it is unknown or depends on the state. */
  period: bigint | null;
  /** Why the period is not maximal, or is unknown. */
  reason?: string;
}

/** The period that follows from a characteristic polynomial. */
export function registerPeriod(polynomial: Polynomial, options?: ProofOptions): RegisterPeriod {
  const { irreducible, primitive, order, reason } = primitivity(polynomial, options);
  const proof = { polynomial, irreducible, maximal: primitive, period: order };
  if (primitive) return proof;
  if (primitive === null) return { ...proof, reason: `the polynomial is ${reason}` };
  if (irreducible) return { ...proof, reason: `the polynomial is not primitive: ${reason}` };
  return { ...proof, reason: 'the polynomial is reducible, so the period depends on the seed' };
}
