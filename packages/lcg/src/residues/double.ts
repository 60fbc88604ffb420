import { type Arithmetic, exactlyScaled, nearlyWhole, type Residue } from './residue.js';

/** The leading 26 bits of x, so that products of the halves of two doubles are exact (Dekker). */
function leadingHalf(x: number): number {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}

/** x y - product, exactly, where `product` is x y rounded. */
function roundingError(x: number, y: number, product: number): number {
  const xHigh = leadingHalf(x);
  const yHigh = leadingHalf(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/**
 * A number in (-m, m) that equals x y modulo m, for |x|, |y| <= m/2 and m < 2^53. The quotient
 * is below 2^51, so it is off by less than 1, and every difference below is exact.
 */
function signedProduct(x: number, y: number, m: number): number {
  const product = x * y;
  const multiple = Math.round(product / m);
  const nearest = multiple * m;
  if (Math.abs(product) < 2 ** 52) return product - nearest;
  return product - nearest + (roundingError(x, y, product) - roundingError(multiple, m, nearest));
}

/** Modulo any m below 2^53, in doubles. */
export class DoubleResidue implements Residue {
  x = 0.5;
  readonly #a: number = 0.5;
  readonly #c: number = 0.5;
  readonly #m: number = 0.5;

  constructor(a: number, c: number, m: number) {
    this.#a = 2 * a > m ? a - m : a;
    this.#c = c;
    this.#m = m;
  }

  get value(): bigint {
    return BigInt(this.x);
  }

  set value(x: bigint) {
    this.x = Number(x);
  }

  /** Takes a step, and returns x. */
  step(): number {
    const m = this.#m;
    // Comparisons are multiplied in, since branches on them would be mispredicted.
    let x = signedProduct(this.#a, this.x - m * Number(2 * this.x > m), m);
    x += m * Number(x < 0);
    x += this.#c - m;
    this.x = x + m * Number(x < 0);
    return this.x;
  }

  advance(): number {
    const estimate = (this.step() / this.#m) * 2 ** 32;
    return nearlyWhole(estimate) ? exactlyScaled(this.value, BigInt(this.#m)) : estimate | 0;
  }
}

export const double: Arithmetic =
  ({ a, c, m }) =>
  () =>
    new DoubleResidue(Number(a), Number(c), Number(m));
