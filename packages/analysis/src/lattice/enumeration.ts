/** The highest dimension of any spectral test, and the row length of the flat matrices here. */
export const MAX_DIMENSION = 40;

/**
 * A reduced basis in Gram-Schmidt form is well conditioned, so lengths computed from it are good
 * to about 1e-12. The search looks this much further, and integers decide.
 */
const SLACK = 1 + 1e-7;

/** A reduced basis, seen through its Gram-Schmidt coefficients. */
export interface ReducedBasis {
  /** mu[i * MAX_DIMENSION + j], for j < i. */
  readonly mu: Float64Array;
  /** The squared lengths of the orthogonalised vectors. */
  readonly squares: Float64Array;
  /**
   * Measures the combination of the first `count` vectors exactly, and keeps it if it is the
   * shortest so far. Returns the squared length that a better one must not exceed.
   */
  consider(coefficients: Float64Array, count: number): number;
}

const x = /* @__PURE__ */ new Float64Array(MAX_DIMENSION);
const centres = /* @__PURE__ */ new Float64Array(MAX_DIMENSION);
const steps = /* @__PURE__ */ new Float64Array(MAX_DIMENSION);
const partial = /* @__PURE__ */ new Float64Array(MAX_DIMENSION + 1);

/** Schnorr and Euchner's search: offers `basis` each vector, up to sign, within the squared `limit`. */
export function enumerate(basis: ReducedBasis, dimension: number, limit: number): void {
  const { mu, squares } = basis;
  let radius = limit * SLACK;
  let count = dimension;
  while (count > 0 && squares[count - 1] > radius) count--;
  // `top` is the last non-zero coefficient. Keeping it positive halves the search.
  for (let top = 0; top < count; top++) {
    let level = top;
    x[top] = 1;
    centres[top] = partial[top + 1] = 0;
    for (;;) {
      const offset = x[level] - centres[level];
      const length = partial[level + 1] + offset * offset * squares[level];
      if (length > radius) {
        if (level++ === top) break;
      } else if (level === 0) {
        radius = basis.consider(x, top + 1) * SLACK;
      } else {
        partial[level--] = length;
        let centre = 0;
        for (let i = level + 1; i <= top; i++) centre -= x[i] * mu[i * MAX_DIMENSION + level];
        centres[level] = centre;
        x[level] = Math.floor(centre + 0.5);
        steps[level] = centre >= x[level] ? 1 : -1;
        continue;
      }
      if (level === top) {
        x[top]++;
      } else {
        // Zigzag outwards from the centre.
        const step = steps[level];
        x[level] += step;
        steps[level] = step > 0 ? -step - 1 : 1 - step;
      }
    }
  }
}
