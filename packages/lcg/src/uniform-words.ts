// How 32 uniform bits are made of outputs with any modulus. A word always takes the same number
// of outputs, so that draws and jumps commute and a degenerate generator cannot loop for ever, as
// it could with rejection. If outputs are uniform, any set of words then has its due probability
// to within 2^-22.
import { bitLength } from '@prng/core/integers';
import type { Design } from './lcg-engine.js';
import { type Congruence, isPowerOfTwo } from './parameters.js';
import type { DoubleResidue } from './residues/double.js';
import { exactlyScaled, nearlyWhole } from './residues/residue.js';

/**
 * The usable leading bits modulo 2^bits. Without an odd increment up to three low bits never
 * change, and three more may repeat in step with the outputs of a word.
 */
export function leadingBits(bits: number, oddIncrement: boolean): number {
  if (oddIncrement && bits >= 32) return bits;
  return Math.max(1, bits - (oddIncrement ? 3 : 6));
}

/** The top 32 bits of the fraction whose digits are outputs, enough of them to carry 53 bits. */
function pooledDigits(min: bigint, radix: bigint): Design['words'] {
  let count = 1;
  while (radix ** BigInt(count) < 1n << 53n) count++;
  const digits = new Float64Array(count);
  const offset = Number(min);
  const base = Number(radix);
  const next = (source: object) => {
    for (let i = 0; i < count; i++)
      digits[i] = (source as Pick<DoubleResidue, 'step'>).step() - offset;
    let fraction = 0;
    for (let i = count - 1; i >= 0; i--) fraction = (digits[i] + fraction) / base;
    if (!nearlyWhole(fraction * 2 ** 32)) return (fraction * 2 ** 32) | 0;
    const whole = digits.reduce((sum, digit) => sum * radix + BigInt(digit), 0n);
    return exactlyScaled(whole, radix ** BigInt(count));
  };
  return { digits: count, min: offset, next };
}

/** The rule for outputs from `min` to m - 1. */
export function uniformWords({ c, m }: Pick<Congruence, 'c' | 'm'>, min: bigint): Design['words'] {
  const bits = bitLength(m - 1n);
  if (isPowerOfTwo(m)) return leadingBits(bits, c % 2n === 1n);
  const missing = (1n << BigInt(bits)) - (m - min);
  return bits > 53 || missing << 24n <= 1n << BigInt(bits) ? bits : pooledDigits(min, m - min);
}
