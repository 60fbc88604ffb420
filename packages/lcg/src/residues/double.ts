import { mod } from '@prng/core/integers';
import { type Arithmetic, exactlyScaled, nearlyWhole, type Residue } from './residue.js';

/** The leading 26 bits of x, so that products of the halves of two doubles are exact (Dekker). */
function leadingHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1);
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

/** Up to here a state may stray a little beyond m, which keeps corrections off the critical path. */
const ROOMY = 2 ** 49;

/** Modulo any m below 2^53, in doubles. */
export class DoubleResidue implements Residue {
  // Fields that start as fractions are stored as doubles from the first.
  /** Equal to the state modulo m. Its size is at most m/2, or 1.2 m for a roomy modulus. */
  private x = 0.5;
  private readonly a: number = 0.5;
  private readonly c: number = 0.5;
  private readonly m: number = 0.5;
  private readonly ratio: number = 0.5;

  constructor(a: number, c: number, m: number) {
    this.a = centred(a, m);
    this.c = centred(c, m);
    this.m = m;
    this.ratio = this.a / m;
  }

  get value(): bigint {
    return mod(BigInt(this.x), BigInt(this.m));
  }

  set value(x: bigint) {
    this.x = centred(Number(x), this.m);
  }

  /** Takes a step, and returns the state in [0, m). */
  step(): number {
    const m = this.m;
    const x = this.x;
    // The quotient is below 2^51, so it is off by less than 1, and every difference is exact.
    const quotient = nearestInteger(x * this.ratio);
    const product = this.a * x;
    const multiple = quotient * m;
    let rest = product - multiple;
    if (Math.abs(this.a) * m > 2 ** 51)
      rest += roundingError(this.a, x, product) - roundingError(quotient, m, multiple);
    const next = m < ROOMY ? rest + this.c : centred(centred(rest, m) + this.c, m);
    this.x = next;
    return next - Math.floor(next / m) * m;
  }

  advance(): number {
    const estimate = (this.step() / this.m) * 2 ** 32;
    return nearlyWhole(estimate) ? exactlyScaled(this.value, BigInt(this.m)) : estimate | 0;
  }
}

/** For sizes up to 2^51, where the sum has no bits left for a fraction. */
function nearestInteger(x: number): number {
  return x + 1.5 * 2 ** 52 - 1.5 * 2 ** 52;
}

/** From [-m, m] to [-m/2, m/2]. */
function centred(x: number, m: number): number {
  return x - m * (Number(2 * x > m) - Number(2 * x < -m));
}

export const double: Arithmetic =
  ({ a, c, m }) =>
  () =>
    new DoubleResidue(Number(a), Number(c), Number(m));
