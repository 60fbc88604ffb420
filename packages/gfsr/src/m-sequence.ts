import type { Integer } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { berlekampMassey, degree, divide, gcd, multiply, type Polynomial } from '@prng/gf2/algebra';
import { bitsAt, startOf } from './bits.js';
import { advancer, samplerFor } from './far-bits.js';
import { atLeast, checkPolynomial, type PolynomialLike } from './parameters.js';

/** Options of {@link mSequence}. */
export interface SequenceOptions {
  /** The first p bits. By default the sequence starts at the 1 that follows p - 1 zeros. */
  start?: ArrayLike<number> | string;
  /** Takes every `step`-th bit. */
  step?: Integer;
}

/** p - 1 zeros and a 1: the start whose sequence has no shorter recurrence. */
const impulse = (polynomial: Polynomial) => 1n << BigInt(degree(polynomial) - 1);

function sampledBits(
  polynomial: Polynomial,
  start: bigint,
  step: bigint,
  count: number,
): Uint8Array {
  const bits = new Uint8Array(count);
  samplerFor(polynomial, step)(start, count, (packed, at, t) => {
    bits[t] = bitsAt(packed, at) & 1;
  });
  return bits;
}

/**
 * `length` bits of the polynomial's recurrence: an m-sequence, if it is primitive. Mind that the
 * reciprocal polynomial, which Fushimi's paper writes, gives the sequence backwards.
 *
 * Source: Fushimi, "Algorithms for Generating Uniform Random Numbers" (1983).
 *
 * @example
 * mSequence('x^3+x+1', 7).join(''); // => '1011100'
 */
export function mSequence(
  given: PolynomialLike,
  length: number,
  options: SequenceOptions = {},
): Uint8Array {
  const polynomial = checkPolynomial(given);
  const start =
    options.start === undefined
      ? advancer(polynomial, BigInt(degree(polynomial) - 1))(impulse(polynomial))
      : startOf(polynomial, options.start);
  const step = atLeast(options.step ?? 1, 'the step', 1n);
  return sampledBits(polynomial, start, step, integerIn(length, 'the length', 0, 2 ** 30 - 1));
}

/** The least polynomial that every `step`-th bit of the polynomial's sequences obeys. */
export function decimate(given: PolynomialLike, step: Integer): Polynomial {
  const polynomial = checkPolynomial(given);
  const stride = atLeast(step, 'the step', 1n);
  // f(x)^2 = f(x^2), so a power of two leaves the recurrence as it is.
  if ((stride & (stride - 1n)) === 0n && gcd(polynomial, derivative(polynomial)) === 1n)
    return polynomial;
  const p = degree(polynomial);
  const next = advancer(polynomial, 1n);
  let result = 1n;
  // The first phase is enough unless the step shortens the period, or the polynomial is reducible.
  for (let phase = 0, start = impulse(polynomial); phase < p && degree(result) < p; phase++) {
    const found = berlekampMassey(sampledBits(polynomial, start, stride, 2 * p)).polynomial;
    result = multiply(result, divide(found, gcd(result, found)).quotient);
    start = next(start);
  }
  return result;
}

function derivative(polynomial: Polynomial): Polynomial {
  return (polynomial >> 1n) & BigInt(`0x${'5'.repeat((degree(polynomial) >> 2) + 1)}`);
}
