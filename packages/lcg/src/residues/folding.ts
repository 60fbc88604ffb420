import { bitLength } from '@prng/core/integers';
import { type Arithmetic, exactlyScaled, nearlyWhole, type Residue } from './residue.js';

// The appendix of Kurita (1976): for m = 2^a - d, replace the part of a product above 2^a by d
// times it, until it is small. All numbers are scaled by 2^(72-a), which puts 2^a at the end of
// three digits in base 2^24. Sums of three products of digits are exact in doubles.
const BASE = 2 ** 24;
const BITS = 72;

/** Whether m is close enough below a power of two for a few folds to do, as Kurita's moduli are. */
export function foldsQuickly(m: bigint): boolean {
  const bits = bitLength(m);
  return bits <= BITS && bitLength((1n << BigInt(bits)) - m) <= (3 * bits) / 4;
}

const digitsOf = (x: bigint) => [0n, 24n, 48n].map((shift) => Number((x >> shift) & 0xffffffn));

/** Sets the six digits of `sum` to its low three plus x y. */
function addProduct(sum: Float64Array, x0: number, x1: number, x2: number, y: Float64Array): void {
  sum[0] += x0 * y[0];
  sum[1] += x0 * y[1] + x1 * y[0];
  sum[2] += x0 * y[2] + x1 * y[1] + x2 * y[0];
  sum[3] = x1 * y[2] + x2 * y[1];
  sum[4] = x2 * y[2];
  let carry = 0;
  for (let i = 0; i < 5; i++) {
    const digit = sum[i] + carry;
    carry = Math.floor(digit / BASE);
    sum[i] = digit - carry * BASE;
  }
  sum[5] = carry;
}

interface Constants {
  modulus: bigint;
  scale: bigint;
  a: Float64Array;
  c: Float64Array;
  d: Float64Array;
  /** 2^32 over the scaled modulus. */
  toWord: number;
}

class FoldingResidue implements Residue {
  private readonly x = new Float64Array(6);
  private readonly constants: Constants;

  constructor(constants: Constants) {
    this.constants = constants;
  }

  get value(): bigint {
    const { scale, modulus } = this.constants;
    const [x0, x1, x2] = this.x;
    return (((BigInt(x2) << 48n) + BigInt(x1 * BASE + x0)) >> scale) % modulus;
  }

  set value(x: bigint) {
    this.x.set(digitsOf(x << this.constants.scale));
  }

  advance(): number {
    const { a, c, d, toWord, modulus } = this.constants;
    const x = this.x;
    const x0 = x[0];
    const x1 = x[1];
    const x2 = x[2];
    for (let i = 0; i < 3; i++) x[i] = c[i];
    addProduct(x, x0, x1, x2, a);
    while (x[3] + x[4] + x[5] > 0) addProduct(x, x[3], x[4], x[5], d);
    // x may still exceed m. That adds 2^32 to the estimate, which `| 0` drops.
    const estimate = ((x[2] * BASE + x[1]) * BASE + x[0]) * toWord;
    return nearlyWhole(estimate) ? exactlyScaled(this.value, modulus) : estimate | 0;
  }
}

export const folding: Arithmetic = ({ a, c, m }) => {
  const scale = BigInt(BITS - bitLength(m));
  const digits = (x: bigint) => Float64Array.from(digitsOf(x));
  const constants = {
    modulus: m,
    scale,
    a: digits(a),
    c: digits(c << scale),
    d: digits((1n << BigInt(BITS)) - (m << scale)),
    toWord: 2 ** 32 / Number(m << scale),
  };
  return () => new FoldingResidue(constants);
};
