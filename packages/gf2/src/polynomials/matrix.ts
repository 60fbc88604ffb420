import { multiply } from './arithmetic.js';
import { degree, type Polynomial } from './polynomial.js';

/** A matrix over GF(2) as its rows; bit j of a row is column j. Vectors multiply from the left. */
export type Matrix = readonly bigint[];

/** Vectors in echelon form, by their highest bit. */
type Echelon = Map<number, bigint>;

/** Cancels the leading bits of `vector` against the basis for as long as it can. */
function eliminate(vector: bigint, basis: Echelon): bigint {
  let rest = vector;
  for (let pivot = basis.get(degree(rest)); pivot; pivot = basis.get(degree(rest))) rest ^= pivot;
  return rest;
}

/** The number of independent rows. */
export function rank(matrix: Matrix): number {
  const basis: Echelon = new Map();
  for (const row of matrix) {
    const rest = eliminate(row, basis);
    if (rest) basis.set(degree(rest), rest);
  }
  return basis.size;
}

/** The row vector `vector` times `matrix`. */
export function applyMatrix(vector: bigint, matrix: Matrix): bigint {
  const digits = vector.toString(2);
  return matrix.reduce(
    (sum, row, i) => (digits[digits.length - 1 - i] === '1' ? sum ^ row : sum),
    0n,
  );
}

/** det(xI - matrix). Throws unless the matrix is square. */
export function characteristicPolynomial(matrix: Matrix): Polynomial {
  const size = matrix.length;
  const wide = matrix.findIndex((row) => degree(row) >= size);
  if (wide >= 0)
    throw new RangeError(`the matrix is not square: row ${wide} has over ${size} bits`);
  return characteristicOfMap((vector) => applyMatrix(vector, matrix), size);
}

/** The characteristic polynomial of a linear map M on vectors of `size` bits. */
export function characteristicOfMap(map: (vector: bigint) => bigint, size: number): Polynomial {
  // Follow v, vM, vM^2, ... until it depends on what has been seen. The low bits of each vector
  // record the powers that it is made of, so the dependency reads off as one factor.
  const record = BigInt(size + 1);
  const basis: Echelon = new Map();
  let product = 1n;
  for (let start = 0n; basis.size < size; start++) {
    let vector = 1n << start;
    for (let power = 1n; ; power <<= 1n, vector = map(vector)) {
      const rest = eliminate((vector << record) | power, basis);
      if (rest >> record === 0n) {
        product = multiply(product, rest);
        break;
      }
      basis.set(degree(rest), rest);
    }
    for (const [pivot, row] of basis) basis.set(pivot, (row >> record) << record);
  }
  return product;
}
