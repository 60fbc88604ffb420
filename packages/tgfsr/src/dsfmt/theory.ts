// The step's polynomial, and what follows from it. States here have their oldest vector first.
import { berlekampMassey, degree, divide, exponents, gcd, multiply } from '@prng/gf2/algebra';
import { sumWindows } from '@prng/gf2/register';
import { ONE, STATE_LIMBS, step, WINDOW_LIMBS } from './recurrence.js';

/** The state's 191 * 104 + 128 bits, and the constant. */
const DIMENSION = 19993;

/** The factors other than the primitive one: (x + 1)^5, and four of the degrees 2, 8, 9 and 32. */
const SMALL_FACTORS = 0x1894fc4a4ce04a1n;

/** The window and then all vectors of so many steps, and the lung before and after each step. */
function unrolled(start: Int32Array, steps: number): [vectors: Int32Array, lungs: Int32Array] {
  const state = start.slice();
  const vectors = new Int32Array(WINDOW_LIMBS + 4 * steps);
  const lungs = new Int32Array(4 + 4 * steps);
  vectors.set(start.subarray(0, WINDOW_LIMBS));
  lungs.set(start.subarray(WINDOW_LIMBS));
  for (let made = 0; made < 4 * steps; made += 4) {
    const at = made % WINDOW_LIMBS;
    step(state, at);
    for (let limb = 0; limb < 4; limb++) {
      vectors[WINDOW_LIMBS + made + limb] = state[at + limb];
      lungs[4 + made + limb] = state[WINDOW_LIMBS + limb];
    }
  }
  return [vectors, lungs];
}

/** f(step) of the state: for each term x^e, the state e steps on, all added up. */
export function applyPolynomial(f: bigint, state: Int32Array): Int32Array {
  const starts = exponents(f)
    .reverse()
    .map((exponent) => 4 * exponent);
  const [vectors, lungs] = unrolled(state, degree(f));
  const sum = new Int32Array(STATE_LIMBS);
  sum.set(sumWindows(vectors, starts, WINDOW_LIMBS));
  sum.set(sumWindows(lungs, starts, 4), WINDOW_LIMBS);
  return sum;
}

/** Whether it lies in the subspace of the small factors, and so on a short cycle. */
export const isDead = (state: Int32Array): boolean =>
  !applyPolynomial(SMALL_FACTORS, state).some(Boolean);

export interface Polynomials {
  polynomial: bigint;
  primitiveFactor: bigint;
}

/** One bit of the outputs of any live state shows the large factor. */
function findPolynomials(): Polynomials {
  const live = new Int32Array(STATE_LIMBS).map((_, i) => (i % 2 ? ONE : i));
  const [vectors] = unrolled(live, 2 * DIMENSION);
  const bits = Uint8Array.from({ length: 2 * DIMENSION }, (_, i) => vectors[4 * i] & 1);
  const shown = berlekampMassey(bits).polynomial;
  const primitiveFactor = divide(shown, gcd(shown, SMALL_FACTORS)).quotient;
  return { polynomial: multiply(primitiveFactor, SMALL_FACTORS), primitiveFactor };
}

let known: Polynomials | undefined;

export function polynomials(): Polynomials {
  known ??= findPolynomials();
  return known;
}
