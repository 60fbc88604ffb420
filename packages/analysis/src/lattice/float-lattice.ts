import { enumerate, MAX_DIMENSION as N, type ReducedBasis } from './enumeration.js';
import { type PlaneBasis, roundedQuotient } from './plane.js';

/** Up to here, dimension 2 is exact in doubles. */
export const SMALL_MODULUS = 2 ** 50;
/** Up to here, squared lengths are exact in doubles from dimension 3 on. */
export const LARGE_MODULUS = 2 ** 76;

const MOST_SWAPS = 20_000;

/**
 * The lattice s0 + a s1 + a^2 s2 + ... = 0 (mod h), one dimension after another. Its vectors are
 * integers held exactly in doubles; only the Gram-Schmidt figures, which guide, are rounded.
 */
export class FloatLattice implements ReducedBasis {
  readonly mu = new Float64Array(N * N);
  readonly squares = new Float64Array(N);
  /** A shortest vector of the current dimension, from dimension 3 on. */
  readonly shortest = new Float64Array(N);
  readonly #basis = new Float64Array(N * N);
  /** Where each basis vector starts in `#basis`, so that a swap moves no coordinates. */
  readonly #rows = new Int32Array(N);
  /**
   * A vector of the next dimension that ends in 1, and so completes the basis. Moving its
   * coordinates along gives the one after, which spares us a^t mod h and its 2^53 limit.
   */
  readonly #incoming = new Float64Array(N + 1);
  readonly #candidate = new Float64Array(N);
  #dimension = 0;
  #best = 0.5;
  /** Bounds every coordinate computed. Below 2^52, all of them were exact. */
  #magnitude = 0.5;

  /** Starts in dimension 2, for h up to {@link SMALL_MODULUS}. Returns the least squared length. */
  start(a: number, h: number): number {
    let x0 = 2 * a > h ? a - h : a;
    let y0 = -1;
    let x1 = h;
    let y1 = 0;
    for (let euclid = true; ; ) {
      // Euclid's algorithm on the first coordinates does most of the reduction, and is cheaper.
      euclid &&= Math.abs(x0) > Math.abs(y0);
      const square = x0 * x0 + y0 * y0;
      const quotient = Math.floor((euclid ? x1 / x0 : (x0 * x1 + y0 * y1) / square) + 0.5);
      const x = x1 - quotient * x0;
      const y = y1 - quotient * y0;
      if (!euclid && x * x + y * y >= square) {
        this.#setPlane(x0, y0, x, y, 0, -a);
        return square;
      }
      x1 = x0;
      y1 = y0;
      x0 = x;
      y0 = y;
    }
  }

  /** Starts from a reduced basis of dimension 2, for h up to {@link LARGE_MODULUS}. */
  startFrom([x0, y0, x1, y1]: PlaneBasis, a: bigint, h: bigint): void {
    // (0, -a) less the nearest combination of the basis, whose determinant is h or -h.
    const signed = x0 * y1 > x1 * y0 ? a : -a;
    const p = roundedQuotient(signed * x1, h);
    const q = roundedQuotient(-signed * x0, h);
    const x = -p * x0 - q * x1;
    const y = -a - p * y0 - q * y1;
    this.#setPlane(Number(x0), Number(y0), Number(x1), Number(y1), Number(x), Number(y));
  }

  /**
   * Starts from a nearly reduced basis of any dimension, and returns what `extend` does. `incoming` is a
   * short vector of the next dimension that ends in 1, without that 1.
   */
  startWith(basis: readonly (readonly number[])[], incoming: readonly number[]): number {
    this.#dimension = basis.length;
    this.#magnitude = 0;
    basis.forEach((vector, k) => {
      this.#rows[k] = k * N;
      this.#basis.set(vector, k * N);
      const square = this.#orthogonalize(k);
      if (k === 0) this.#keep(this.#basis, 0, square);
    });
    this.#incoming.set(incoming);
    for (const vector of [...basis, incoming]) {
      this.#magnitude = Math.max(
        this.#magnitude,
        vector.reduce((sum, x) => sum + Math.abs(x), 0),
      );
    }
    return this.#settle(1, 0);
  }

  /** The logarithm to base 2 of the determinant. */
  get logVolume(): number {
    return this.squares.subarray(0, this.#dimension).reduce((sum, x) => sum + Math.log2(x) / 2, 0);
  }

  /** The squared length of a vector, as an integer. */
  exactSquare(source: Float64Array = this.shortest, start = 0): bigint {
    let square = 0n;
    for (let i = 0; i < this.#dimension; i++) square += BigInt(source[start + i]) ** 2n;
    return square;
  }

  /** From 2^53 on squares are rounded, so integers decide where two are close. */
  #isShortest(source: Float64Array, start: number, square: number): boolean {
    const isClear = square < 2 ** 53 || Math.abs(square / this.#best - 1) > 1e-12;
    return isClear ? square < this.#best : this.exactSquare(source, start) < this.exactSquare();
  }

  #setPlane(x0: number, y0: number, x1: number, y1: number, x: number, y: number): void {
    const basis = this.#basis;
    this.#rows[0] = 0;
    this.#rows[1] = N;
    this.shortest[0] = basis[0] = x0;
    this.shortest[1] = basis[1] = y0;
    basis[N] = x1;
    basis[N + 1] = y1;
    this.#incoming[0] = x;
    this.#incoming[1] = y;
    this.#dimension = 2;
    this.squares[0] = this.#best = x0 * x0 + y0 * y0;
    this.#magnitude = Math.abs(x1) + Math.abs(y1) + Math.abs(x) + Math.abs(y);
    this.#orthogonalize(1);
  }

  /**
   * Goes up one dimension and returns the least squared length, or NaN if doubles cannot be
   * trusted with this lattice. From 2^53 it is rounded, and `exactSquare` is not. It may stop at any
   * length below `floor`.
   */
  extend(floor = 0): number {
    const basis = this.#basis;
    const rows = this.#rows;
    const incoming = this.#incoming;
    const last = this.#dimension++;
    const row = last * N;
    rows[last] = row;
    for (let i = 0; i < last; i++) {
      basis[i * N + last] = 0;
      basis[row + i] = incoming[i];
    }
    this.shortest[last] = 0;
    basis[row + last] = 1;
    do this.#orthogonalize(last);
    while (this.#sizeReduce(last) > 2 ** 20 && this.#magnitude < 2 ** 52);
    this.squares[last] = 1;
    incoming[0] = 0;
    for (let i = 0; i < last; i++) incoming[i + 1] = basis[row + i];
    return this.#settle(last, floor);
  }

  /** Reduces the basis from row `first` on, and finds the shortest vector. */
  #settle(first: number, floor: number): number {
    const basis = this.#basis;
    const rows = this.#rows;
    const last = this.#dimension - 1;
    for (let attempt = 0, from = first; attempt < 4; attempt++, from = 1) {
      if (!this.#reduce(from) || !(this.#magnitude < 2 ** 52)) break;
      // The figures that were updated through the swaps have drifted, so they are made afresh.
      let reduced = true;
      for (let k = 0; k <= last; k++) {
        const square = this.#orthogonalize(k);
        if (this.#isShortest(basis, rows[k], square)) this.#keep(basis, rows[k], square);
        if (this.#best < floor) return this.#best;
        if (k > 0 && !this.#isReducedAt(k)) reduced = false;
      }
      if (!reduced) continue;
      enumerate(this, last + 1, this.#best - 1);
      return this.#best;
    }
    return Number.NaN;
  }

  /** Computes row k of the Gram-Schmidt figures. Returns the squared length of vector k. */
  #orthogonalize(k: number): number {
    const { mu, squares } = this;
    const basis = this.#basis;
    const rows = this.#rows;
    const dimension = this.#dimension;
    const products = this.#candidate;
    const row = rows[k];
    let square = 0;
    for (let i = 0; i < dimension; i++) square += basis[row + i] * basis[row + i];
    let rest = square;
    for (let j = 0; j < k; j++) {
      const other = rows[j];
      let product = 0;
      for (let i = 0; i < dimension; i++) product += basis[row + i] * basis[other + i];
      for (let i = 0; i < j; i++) product -= mu[j * N + i] * products[i];
      products[j] = product;
      mu[k * N + j] = product / squares[j];
      rest -= product * mu[k * N + j];
    }
    squares[k] = rest;
    return square;
  }

  /** The conditions of LLL, with room for rounding. */
  #isReducedAt(k: number): boolean {
    for (let j = 0; j < k; j++) if (!(Math.abs(this.mu[k * N + j]) < 0.55)) return false;
    return this.squares[k] > 0.4 * this.squares[k - 1];
  }

  /** Subtracts from vector k the nearest multiple of vector j. Returns that multiple's size. */
  #subtract(k: number, j: number): number {
    const { mu } = this;
    const multiple = Math.floor(mu[k * N + j] + 0.5);
    if (multiple === 0) return 0;
    const basis = this.#basis;
    const row = this.#rows[k];
    const other = this.#rows[j];
    let size = 0;
    for (let i = 0; i < this.#dimension; i++) {
      basis[row + i] -= multiple * basis[other + i];
      size += Math.abs(basis[row + i]);
    }
    if (!(size <= this.#magnitude))
      this.#magnitude = size < 2 ** 52 ? size : Number.POSITIVE_INFINITY;
    for (let i = 0; i < j; i++) mu[k * N + i] -= multiple * mu[j * N + i];
    mu[k * N + j] -= multiple;
    return Math.abs(multiple);
  }

  #sizeReduce(k: number): number {
    let total = 0;
    for (let j = k - 1; j >= 0; j--) total += this.#subtract(k, j);
    return total;
  }

  /** The algorithm of Lenstra, Lenstra and Lovász, from row `from`. False if it does not settle. */
  #reduce(from: number): boolean {
    const { mu, squares } = this;
    const rows = this.#rows;
    const dimension = this.#dimension;
    // In low dimensions the search is so short that a rougher reduction pays.
    const lovasz = dimension <= 8 ? 0.75 : 0.99;
    let swaps = 0;
    for (let k = from; k < dimension; ) {
      this.#subtract(k, k - 1);
      const old = mu[k * N + k - 1];
      const projected = squares[k] + old * old * squares[k - 1];
      if (projected >= lovasz * squares[k - 1]) {
        k++;
        continue;
      }
      if (++swaps > MOST_SWAPS) return false;
      const ratio = squares[k - 1] / projected;
      const updated = old * ratio;
      mu[k * N + k - 1] = updated;
      squares[k] *= ratio;
      squares[k - 1] = projected;
      const row = rows[k];
      rows[k] = rows[k - 1];
      rows[k - 1] = row;
      for (let j = 0; j < k - 1; j++) {
        const entry = mu[k * N + j];
        mu[k * N + j] = mu[(k - 1) * N + j];
        mu[(k - 1) * N + j] = entry;
      }
      for (let i = k + 1; i < dimension; i++) {
        const entry = mu[i * N + k];
        mu[i * N + k] = mu[i * N + k - 1] - old * entry;
        mu[i * N + k - 1] = entry + updated * mu[i * N + k];
      }
      if (k > 1) k--;
    }
    // Swaps depend only on neighbours, so the other coefficients are reduced once, at the end.
    for (let k = 2; k < dimension; k++) this.#sizeReduce(k);
    return true;
  }

  #keep(source: Float64Array, start: number, square: number): void {
    this.#best = square;
    for (let i = 0; i < this.#dimension; i++) this.shortest[i] = source[start + i];
  }

  consider(coefficients: Float64Array, count: number): number {
    const basis = this.#basis;
    const rows = this.#rows;
    const candidate = this.#candidate;
    let square = 0;
    for (let i = 0; i < this.#dimension; i++) {
      let sum = 0;
      for (let k = 0; k < count; k++) sum += coefficients[k] * basis[rows[k] + i];
      candidate[i] = sum;
      square += sum * sum;
    }
    if (this.#isShortest(candidate, 0, square)) this.#keep(candidate, 0, square);
    return this.#best - 1;
  }
}
