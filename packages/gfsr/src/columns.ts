// Where the bit columns of a generator's words lie in its sequence.
import type { Integer } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { degree } from '@prng/gf2/algebra';
import {
  atLeast,
  type Checked,
  checkPolynomial,
  type GfsrParameters,
  type PolynomialLike,
} from './parameters.js';

/** Fushimi's step: the least power of two from w up. */
export const fushimiStep = (w: number): number => 2 ** (32 - Math.clz32(w - 1));

/** The places, within one step, of a word's bits from the top down. */
export function bitOrder(w: number, reversed = false): number[] {
  const step = fushimiStep(w);
  const mirrored = (place: number): number =>
    place && (place & 1 ? step / 2 : 0) + mirrored(place >> 1) / 2;
  return Array.from({ length: w }, (_, place) => (reversed ? mirrored(place) : place));
}

/** The offsets that are given outright or by Lewis and Payne's rule; otherwise `undefined`. */
export function explicitOffsets({
  polynomial,
  w,
  init,
  delay,
}: Checked<GfsrParameters>): bigint[] | undefined {
  if (typeof init === 'object') return init.map(BigInt);
  if (init !== 'lewis-payne') return undefined;
  const p = BigInt(degree(polynomial));
  return Array.from({ length: w }, (_, j) => 5001n * p + BigInt(j + 1) * BigInt(delay ?? 100n * p));
}

/**
 * Offsets for `init` that cut the period into `parts` equal pieces, w by default, as Arvillias and
 * Maritsas (1978) do. That puts off autocorrelation, but says nothing of equidistribution.
 */
export function equalSpacing(polynomial: PolynomialLike, w: number, parts: Integer = w): bigint[] {
  const p = BigInt(degree(checkPolynomial(polynomial)));
  const length = integerIn(w, 'w', 1, 64);
  const pieces = atLeast(parts, 'the number of parts', BigInt(length));
  return Array.from({ length }, (_, j) => (BigInt(j) << p) / pieces);
}
