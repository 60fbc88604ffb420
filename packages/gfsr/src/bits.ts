// A stretch of a sequence is packed into words, its first bit lowest.
import { degree, exponents, type Polynomial } from '@prng/gf2/algebra';

/** The 32 bits from position `at`. */
export function bitsAt(packed: Int32Array, at: number): number {
  const i = at >>> 5;
  // Shift counts are taken modulo 32, so the shift by 32 - (at & 31) is made in two.
  return (packed[i] >>> at) | ((packed[i + 1] << 1) << (31 - (at & 31)));
}

/**
 * The first `length` bits or more of the sequence that starts with the p bits of `start`.
 *
 * As in section 2.4 of Fushimi (1983), a word of bits is made at a time. That needs the second
 * term 32 below the first; squaring the polynomial doubles that gap, once there are bits enough.
 */
export function extendBits(polynomial: Polynomial, start: bigint, length: number): Int32Array {
  let [top, ...taps] = exponents(polynomial);
  const packed = new Int32Array((Math.max(length, top) >>> 5) + 3);
  for (const position of exponents(start)) packed[position >>> 5] |= 1 << position;
  for (let known = top; known < length; ) {
    if (top - taps[0] < 32 && known >= 2 * top) [top, ...taps] = [top, ...taps].map((e) => 2 * e);
    const count = Math.min(top - taps[0], 32 - (known & 31));
    let sum = 0;
    for (const tap of taps) sum ^= bitsAt(packed, known - top + tap);
    packed[known >>> 5] |= (sum & (-1 >>> (32 - count))) << known;
    known += count;
  }
  return packed;
}

/** Calls `visit` for each t below `count`, with 64 bits from a[step t] on at position `at`. */
export type Sampler = (
  start: bigint,
  count: number,
  visit: (packed: Int32Array, at: number, t: number) => void,
) => void;

/** A {@link Sampler} that generates every bit. */
export function sampleDirectly(polynomial: Polynomial, step: number): Sampler {
  return (start, count, visit) => {
    const packed = extendBits(polynomial, start, step * count + 64);
    for (let t = 0; t < count; t++) visit(packed, step * t, t);
  };
}

/** The first p bits of a sequence as an integer, a[0] lowest. Throws if they are unfit. */
export function startOf(polynomial: Polynomial, bits: ArrayLike<number> | string): bigint {
  const digits = Array.from<number | string>(bits);
  if (digits.length !== degree(polynomial)) {
    throw new RangeError(`the state needs ${degree(polynomial)} bits, not ${digits.length}`);
  }
  const bad = digits.findIndex((digit) => !/^[01]$/.test(String(digit)));
  if (bad >= 0) throw new RangeError(`bit ${bad} is ${digits[bad]}, not 0 or 1`);
  return BigInt(`0b${digits.reverse().join('')}`);
}
