// Reading a sequence at far positions, and laying its bits out as words.
import { degree, exponents, multiply, type Polynomial, powMod } from '@prng/gf2/algebra';
import { packedToBigInt } from '@prng/gf2/register';
import { bitsAt, extendBits } from './bits.js';

/** A function from p bits of a sequence to the p bits `distance` later. */
export function advancer(polynomial: Polynomial, distance: bigint): (start: bigint) => bigint {
  const p = degree(polynomial);
  // If x^distance is the sum of x^e, then a[t + distance] is the sum of a[t + e]. Those are right
  // shifts, which a product with the terms reversed makes all at once.
  const digits = powMod(2n, distance, polynomial).toString(2).padStart(p, '0');
  const reversed = BigInt(`0b${[...digits].reverse().join('')}`);
  return (start) => {
    const sequence = packedToBigInt(extendBits(polynomial, start, 2 * p));
    return BigInt.asUintN(p, multiply(sequence, reversed) >> BigInt(p - 1));
  };
}

/** Calls `visit(packed, at, t)` with a[step t...], good for `width` bits, for each t below `count`. */
export function sampleEvery(
  polynomial: Polynomial,
  start: bigint,
  { step, count, width }: { step: bigint; count: number; width: number },
  visit: (packed: Int32Array, at: number, t: number) => void,
): void {
  const stride = Number(step);
  if (stride <= 64 * degree(polynomial) && stride * count < 2 ** 30) {
    const packed = extendBits(polynomial, start, stride * count + width);
    for (let t = 0; t < count; t++) visit(packed, stride * t, t);
    return;
  }
  const advance = advancer(polynomial, step);
  for (let t = 0, bits = start; t < count; t++, bits = advance(bits)) {
    visit(extendBits(polynomial, bits, width), 0, t);
  }
}

/** The limbs of `count` words, in which bit j of word t, from the top, is a[step t + order[j]]. */
export function horizontalWindow(
  polynomial: Polynomial,
  start: bigint,
  step: bigint,
  order: number[],
  count: number,
): Int32Array {
  const limbs = Math.ceil(order.length / 32);
  const window = new Int32Array(count * limbs);
  sampleEvery(polynomial, start, { step, count, width: 64 }, (packed, at, t) => {
    const [first, second] = [bitsAt(packed, at), bitsAt(packed, at + 32)];
    for (let j = 0; j < order.length; j++) {
      const bit = ((order[j] < 32 ? first : second) >>> order[j]) & 1;
      window[t * limbs + (j >> 5)] |= bit << ~j;
    }
  });
  return window;
}

/** The limbs of p words, in which bit j of word t, from the top, is bit t of `columns[j]`. */
export function verticalWindow(columns: bigint[], p: number): Int32Array {
  const limbs = Math.ceil(columns.length / 32);
  const window = new Int32Array(p * limbs);
  columns.forEach((column, j) => {
    for (const t of exponents(column)) window[t * limbs + (j >> 5)] |= 1 << ~j;
  });
  return window;
}
