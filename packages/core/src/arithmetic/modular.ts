import { toBigInt } from '../arguments/whole-numbers.js';
import type { Integer } from '../contract/contract.js';

/** The remainder of a modulo m, in [0, m). */
export function mod(a: Integer, m: Integer): bigint {
  const modulus = toBigInt(m, 'the modulus');
  const remainder = toBigInt(a, 'the dividend') % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** The greatest common divisor, never negative. */
export function gcd(a: Integer, b: Integer): bigint {
  let x = toBigInt(a, 'a');
  let y = toBigInt(b, 'b');
  while (y !== 0n) [x, y] = [y, x % y];
  return x < 0n ? -x : x;
}

/** The least common multiple of two positive integers. */
export function lcm(a: Integer, b: Integer): bigint {
  return (toBigInt(a, 'a') / gcd(a, b)) * toBigInt(b, 'b');
}

/** base^exponent modulo m. Throws if the exponent is negative. */
export function modPow(base: Integer, exponent: Integer, m: Integer): bigint {
  const times = toBigInt(exponent, 'the exponent');
  if (times < 0n) throw new RangeError(`the exponent must not be negative, not ${times}`);
  const modulus = toBigInt(m, 'the modulus');
  const reduced = mod(base, modulus);
  let power = 1n;
  for (const bit of times.toString(2)) {
    power = (power * power) % modulus;
    if (bit === '1') power = (power * reduced) % modulus;
  }
  return power;
}

/** The inverse of a modulo m, by Euclid's extended algorithm. Throws if they share a factor. */
export function modInverse(a: Integer, m: Integer): bigint {
  // Modulo m, `remainder` is always `inverse` times a, and `next` is `nextInverse` times a.
  let remainder = toBigInt(m, 'the modulus');
  let next = mod(a, m);
  let inverse = 0n;
  let nextInverse = 1n;
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [inverse, nextInverse] = [nextInverse, inverse - quotient * nextInverse];
  }
  if (remainder !== 1n) {
    throw new RangeError(`${a} has no inverse modulo ${m}: both are multiples of ${remainder}`);
  }
  return mod(inverse, m);
}

/** The number of binary digits of a non-negative integer; 0 has none. */
export function bitLength(n: Integer): number {
  const hex = toBigInt(n, 'n').toString(16);
  const bitsOfFirstDigit = 32 - Math.clz32(Number.parseInt(hex[0], 16));
  return 4 * (hex.length - 1) + bitsOfFirstDigit;
}

/** The square root, rounded down, by Newton's method. Throws if n is negative. */
export function isqrt(n: Integer): bigint {
  const square = toBigInt(n, 'n');
  if (square < 0n) throw new RangeError(`${square} has no square root`);
  if (square === 0n) return 0n;
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
