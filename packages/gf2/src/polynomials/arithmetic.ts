import type { Integer } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { degree, exponents, fromWords, type Polynomial, toWords } from './polynomial.js';
import { COPY_MARGINS, layOut, paddedBytes, shiftKernel, shiftList } from './shifts.js';
import { addShifts, squarer } from './squaring.js';

/** Up to this many terms, shifting a `bigint` is quicker than moving it to the kernel. */
const FEW_TERMS = 64;

/** The product a b. */
export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  const bits = degree(a) + degree(b) + 2;
  const termsOfA = exponents(a);
  const termsOfB = exponents(b);
  const [dense, sparse] = termsOfA.length > termsOfB.length ? [a, termsOfB] : [b, termsOfA];
  const distances = sparse.map((exponent) => -exponent).reverse();
  const kernel = distances.length > FEW_TERMS && shiftKernel();
  if (!kernel) return addShifts(0n, dense, distances);
  const bytes = paddedBytes(bits);
  const [words, [product, source, list, copies]] = layOut([
    bytes,
    toWords(dense, new Int32Array(bytes / 4)),
    shiftList(distances),
    8 * (bytes + COPY_MARGINS),
  ]);
  kernel.add(product, product, bytes, source, bytes, list, copies);
  return fromWords(words.subarray(product / 4, (product + bytes) / 4));
}

/** The degree of `words`, given that it is at most `bound`. */
function degreeAtMost(words: Int32Array, bound: number): number {
  for (let i = bound >> 5; i >= 0; i--) if (words[i]) return 32 * i + 31 - Math.clz32(words[i]);
  return -1;
}

/** Adds x^shift times the first `length` words of `source` to `target`. */
function addShifted(target: Int32Array, source: Int32Array, length: number, shift: number): void {
  const offset = shift >> 5;
  let carry = 0;
  for (let i = 0; i < length; i++) {
    target[offset + i] ^= (source[i] << shift) | carry;
    // Two shifts, since JavaScript takes a shift by 32 for a shift by 0.
    carry = (source[i] >>> 1) >>> (31 - (shift & 31));
  }
  target[offset + length] ^= carry;
}

/** Long division in place. Returns the degree of the remainder, which replaces `a`. */
function divideWords(
  a: Int32Array,
  degreeOfA: number,
  b: Int32Array,
  degreeOfB: number,
  quotient?: Int32Array,
): number {
  let top = degreeOfA;
  for (; top >= degreeOfB; top = degreeAtMost(a, top)) {
    const shift = top - degreeOfB;
    addShifted(a, b, (degreeOfB >> 5) + 1, shift);
    if (quotient) quotient[shift >> 5] |= 1 << shift;
  }
  return top;
}

function wordsOf(p: Polynomial): Int32Array {
  return toWords(p, new Int32Array((degree(p) >> 5) + 3));
}

/** The quotient and remainder of a by b. Throws if b is zero. */
export function divide(
  a: Polynomial,
  b: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  if (degree(b) < 0) throw new RangeError('division by the zero polynomial');
  const remainder = wordsOf(a);
  const quotient = new Int32Array(remainder.length);
  divideWords(remainder, degree(a), wordsOf(b), degree(b), quotient);
  return { quotient: fromWords(quotient), remainder: fromWords(remainder) };
}

/** The greatest common divisor. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  let x = wordsOf(a);
  let degreeOfX = degree(a);
  let y = wordsOf(b);
  let degreeOfY = degree(b);
  while (degreeOfY >= 0) {
    const remainder = x;
    const degreeOfRemainder = divideWords(x, degreeOfX, y, degreeOfY);
    x = y;
    degreeOfX = degreeOfY;
    y = remainder;
    degreeOfY = degreeOfRemainder;
  }
  return fromWords(x);
}

/** outer(inner(x)). */
export function compose(outer: Polynomial, inner: Polynomial): Polynomial {
  let result = 0n;
  for (let i = degree(outer); i >= 0; i--) {
    result = multiply(result, inner) ^ ((outer >> BigInt(i)) & 1n);
  }
  return result;
}

/** base^exponent modulo `modulus`. Throws if the exponent is negative or the modulus zero. */
export function powMod(base: Polynomial, exponent: Integer, modulus: Polynomial): Polynomial {
  const power = toBigInt(exponent, 'the exponent');
  if (power < 0n) throw new RangeError(`the exponent must not be negative, not ${power}`);
  const { remainder } = divide(base, modulus);
  if (modulus === 1n) return 0n;
  const square = squarer(modulus);
  if (base === 2n) return square(1n, power.toString(2));
  // Each run of the exponent's digits is a 1 and the squarings up to the next 1.
  const runs = power.toString(2).split('1').slice(1);
  return runs.reduce(
    (result, zeros, i) =>
      square(multiply(result, remainder), i < runs.length - 1 ? `${zeros}0` : zeros),
    1n,
  );
}
