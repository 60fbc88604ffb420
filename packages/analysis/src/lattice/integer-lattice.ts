import { bitLength } from '@prng/core/integers';
import { enumerate, MAX_DIMENSION as N, type ReducedBasis } from './enumeration.js';
import { type PlaneBasis, roundedQuotient } from './plane.js';

const dot = (u: bigint[], v: bigint[]) => u.reduce((sum, x, i) => sum + x * v[i], 0n);

/** p / q, for a q above 0 and a quotient below 2^300. The two may be too large for doubles. */
function ratio(p: bigint, q: bigint): number {
  const excess = BigInt(Number(q) < 2 ** 700 ? 0 : bitLength(q) - 700);
  return Number(p >> excess) / Number(q >> excess);
}

/**
 * The same lattice as `FloatLattice`, for any modulus and multiplier, reduced by de Weger's
 * integral form of LLL: d[k] is the Gram determinant of k vectors, and lambda = d[j+1] mu.
 */
export class IntegerLattice implements ReducedBasis {
  readonly mu = new Float64Array(N * N);
  readonly squares = new Float64Array(N);
  shortest: bigint[];
  #best: bigint;
  readonly #basis: bigint[][];
  readonly #lambda: bigint[][] = [];
  readonly #d = [1n];
  readonly #incoming: (last: number) => bigint[];

  /**
   * The first vector of the reduced `basis` must be a shortest. `incoming` gives a vector of the next
   * dimension whose coordinate `last` is 1, and which so completes the basis.
   */
  constructor(basis: bigint[][], incoming: (last: number) => bigint[]) {
    this.#basis = basis;
    this.#incoming = incoming;
    this.shortest = [...basis[0]];
    this.#best = dot(basis[0], basis[0]);
    for (const k of basis.keys()) this.#orthogonalize(k);
  }

  /** That of the multiplier a modulo h, from dimension 2. */
  static ofMultiplier([x0, y0, x1, y1]: PlaneBasis, a: bigint, h: bigint): IntegerLattice {
    const basis = [
      [x0, y0],
      [x1, y1],
    ];
    return new IntegerLattice(basis, (last) => [
      -(a ** BigInt(last) % h),
      ...new Array(last - 1).fill(0n),
      1n,
    ]);
  }

  /** Its reduced basis. */
  get basis(): readonly (readonly bigint[])[] {
    return this.#basis;
  }

  /** Goes up one dimension. */
  grow(): void {
    const basis = this.#basis;
    const last = basis.length;
    for (const vector of [...basis, this.shortest]) vector.push(0n);
    basis.push(this.#incoming(last));
    this.#orthogonalize(last);
    this.#reduce(last);
  }

  /** Goes up one dimension and returns the least squared length. */
  extend(): bigint {
    const basis = this.#basis;
    const d = this.#d;
    this.grow();
    basis.forEach((vector, k) => {
      this.#keep([...vector]);
      this.squares[k] = ratio(d[k + 1], d[k]);
      for (let j = 0; j < k; j++) this.mu[k * N + j] = ratio(this.#lambda[k][j], d[j + 1]);
    });
    enumerate(this, basis.length, Number(this.#best - 1n));
    return this.#best;
  }

  #orthogonalize(k: number): void {
    const basis = this.#basis;
    const lambda = this.#lambda;
    const d = this.#d;
    lambda[k] = [];
    for (let j = 0; j <= k; j++) {
      let product = dot(basis[k], basis[j]);
      for (let i = 0; i < j; i++)
        product = (d[i + 1] * product - lambda[k][i] * lambda[j][i]) / d[i];
      if (j < k) lambda[k][j] = product;
      else d[k + 1] = product;
    }
  }

  #subtract(k: number, j: number): void {
    const basis = this.#basis;
    const lambda = this.#lambda;
    const d = this.#d;
    const multiple = roundedQuotient(lambda[k][j], d[j + 1]);
    if (multiple === 0n) return;
    basis[k] = basis[k].map((x, i) => x - multiple * basis[j][i]);
    for (let i = 0; i < j; i++) lambda[k][i] -= multiple * lambda[j][i];
    lambda[k][j] -= multiple * d[j + 1];
  }

  #reduce(from: number): void {
    const basis = this.#basis;
    const lambda = this.#lambda;
    const d = this.#d;
    for (let k = from; k < basis.length; ) {
      this.#subtract(k, k - 1);
      const link = lambda[k][k - 1];
      const swapped = (d[k + 1] * d[k - 1] + link * link) / d[k];
      if (100n * swapped >= 99n * d[k]) {
        for (let j = k - 2; j >= 0; j--) this.#subtract(k, j);
        k++;
        continue;
      }
      [basis[k], basis[k - 1]] = [basis[k - 1], basis[k]];
      [lambda[k], lambda[k - 1]] = [[...lambda[k - 1], link], lambda[k].slice(0, -1)];
      for (let i = k + 1; i < basis.length; i++) {
        const entry = lambda[i][k];
        lambda[i][k] = (d[k + 1] * lambda[i][k - 1] - link * entry) / d[k];
        lambda[i][k - 1] = (swapped * entry + link * lambda[i][k]) / d[k + 1];
      }
      d[k] = swapped;
      if (k > 1) k--;
    }
  }

  #keep(vector: bigint[]): void {
    const square = dot(vector, vector);
    if (square >= this.#best) return;
    this.#best = square;
    this.shortest = vector;
  }

  consider(coefficients: Float64Array, count: number): number {
    const weights = Array.from(coefficients.subarray(0, count), BigInt);
    this.#keep(
      this.shortest.map((_, i) =>
        dot(
          weights,
          this.#basis.map((vector) => vector[i]),
        ),
      ),
    );
    return Number(this.#best - 1n);
  }
}
