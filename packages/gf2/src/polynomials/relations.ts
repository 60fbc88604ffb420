// Linear relations among several sequences, by the order basis of Beckermann and Labahn, "A Uniform
// Approach for the Fast Computation of Matrix-Type Padé Approximants" (1994).
//
// Take the sequences as power series f[j]. A relation of degree d is a sum of p[j] f[j] + r that
// vanishes, where each p[j] has degree d at most and r, which absorbs the first d places, has less.
// The basis has a row for each f[j] and one for r, and makes their sums vanish place by place. The rank
// of the matrix of overlapping windows follows in quadratic time, where elimination takes cubic.
import { integerIn } from '@prng/core/engine';
import { fromWords, MAX_DEGREE, type Polynomial } from './polynomial.js';
import { bytesFor, workingMemory } from './shifted-sum.js';

/** The xor of some bits of several sequences, which is 0 at every place from `degree` on. */
export interface LinearRelation {
  /** No term lies further back than this. */
  degree: number;
  /** For each sequence: bit k is 1 if the relation has its term from k places back. */
  lags: Polynomial[];
}

interface Row {
  /** Its sum stands at this address, and its polynomials follow. */
  address: number;
  /** That of its sequence. The row of r comes last. */
  index: number;
  degree: number;
  /** Its sum was 0 already from this place on. */
  settledAt: number;
}

/** The rows whose degree stays within `maxDegree`, with their polynomials if those are wanted. */
function orderBasis(
  sequences: readonly Uint32Array[],
  length: number,
  maxDegree: number,
  needsPolynomials: boolean,
) {
  // Multiplying a row by x moves its sum and its polynomials alike, so each has room to grow.
  const sumBytes = bytesFor(needsPolynomials ? length + maxDegree + 1 : length);
  const polynomialBytes = needsPolynomials ? bytesFor(maxDegree + 2) : 0;
  const rowBytes = sumBytes + sequences.length * polynomialBytes;
  // A shift reads below its row. Zeros stand there, and in place of a first row.
  const stride = rowBytes + 16;
  const { words, addShifted } = workingMemory((sequences.length + 2) * stride);
  const polynomialAt = (address: number, j: number) =>
    (address + sumBytes + j * polynomialBytes) / 4;

  let rows = [...sequences, Uint32Array.of(1)].map((sequence, index): Row => {
    const address = (index + 1) * stride;
    const isOfSequence = index < sequences.length;
    words.set(sequence.subarray(0, Math.ceil(length / 32)), address / 4);
    if (length % 32 > 0) words[address / 4 + (length >> 5)] &= 2 ** (length % 32) - 1;
    if (needsPolynomials && isOfSequence) words[polynomialAt(address, index)] = 1;
    return { address, index, degree: isOfSequence ? 0 : 1, settledAt: 0 };
  });

  const ones = new Int32Array(rows.length);
  for (let place = 0; place < length; place++) {
    // Which rows have a 1 cannot be predicted, so they are listed without a branch.
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      ones[count] = i;
      count += (words[(rows[i].address >> 2) + (place >> 5)] >>> place) & 1;
    }
    if (count === 0) continue;
    let pivot = rows[ones[0]];
    for (let i = 1; i < count; i++) if (rows[ones[i]].degree < pivot.degree) pivot = rows[ones[i]];

    // The pivot has the least degree, so adding it raises that of no other row.
    const from = 16 * (place >> 7);
    for (let i = 0; i < count; i++) {
      const row = rows[ones[i]];
      row.settledAt = place + 1;
      if (row !== pivot) addShifted(row.address, row.address, pivot.address, 0, from, rowBytes);
    }
    addShifted(pivot.address, 0, pivot.address, 1, from, rowBytes);
    // A row beyond the limit would only ever be added to others that are beyond it too.
    if (++pivot.degree > maxDegree) rows = rows.filter((row) => row !== pivot);
  }

  const lagsOf = ({ address }: Row) =>
    sequences.map((_, j) =>
      fromWords(words.subarray(polynomialAt(address, j), polynomialAt(address, j + 1))),
    );
  return { rows: rows.filter(({ degree }) => degree <= maxDegree), lagsOf };
}

/**
 * A basis of the linear relations of degree up to `maxDegree` among sequences of `length` bits, by
 * rising degree. Every other is a sum of shifts of these. The bits are packed into words, the first
 * lowest. Of n random sequences, a relation holds with probability at most
 * 2^(n (maxDegree + 1) + maxDegree - length). Throws unless `maxDegree` is below `length`.
 *
 * @example
 * // The second sequence is the first, two places late.
 * const sequences = [Uint32Array.of(0x2b5b2501), Uint32Array.of(0x2b5b2501 << 2)];
 * linearRelations(sequences, 32, 3)[0].lags.join(); // => '4,1'
 */
export function linearRelations(
  sequences: readonly Uint32Array[],
  length: number,
  maxDegree: number,
): LinearRelation[] {
  const available = 32 * Math.min(...sequences.map((sequence) => sequence.length));
  integerIn(length, 'the length', 1, Math.min(available, MAX_DEGREE));
  integerIn(maxDegree, 'the highest degree', 0, length - 1);
  const { rows: found } = orderBasis(sequences, length, maxDegree, false);
  if (found.length === 0) return [];

  // Polynomials triple the work, so they are made only now, and only until those rows have settled.
  const settledAt = Math.max(1, ...found.map((row) => row.settledAt));
  const degree = Math.max(...found.map((row) => row.degree));
  const { rows, lagsOf } = orderBasis(sequences, settledAt, degree, true);
  return rows
    .filter((row) => found.some(({ index }) => index === row.index))
    .map((row) => ({ degree: row.degree, lags: lagsOf(row) }))
    .sort((a, b) => a.degree - b.degree);
}
