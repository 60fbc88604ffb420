// The sums of bits from nearby values that are constant.
//
// Each row of a matrix holds chosen bits of a window of values, and the next row those of the window one
// value on. The rows overlap, but any one sum of columns is a fair coin in each, since each row brings it
// a new bit. So with 64 more rows than columns, chance makes some sum constant less than once in 2^64 times.
import { exponents, linearComplexity, linearRelations, type Polynomial } from '@prng/gf2/algebra';
import type { XorTerm } from '../../structure.js';
import { bitsOfColumn, type Column, sliceColumn } from '../columns.js';

const SPARE_ROWS = 64;

/** The probability that one matrix of a perfect source has a constant sum. */
export const FALSE_SUM = 2 ** -SPARE_ROWS;

/** An xor of bits that is the same wherever its window of successive values is placed. */
export interface ConstantSum {
  window: number;
  /** The bit positions that it takes. */
  bits: number[];
  /** For each of those: bit k is 1 if it takes that bit of the value k places back. */
  lags: Polynomial[];
}

/** How many values a matrix needs that has so many bits of each in a row of `rowBits`. */
export const valuesForMatrix = (rowBits: number, bitsPerValue: number): number =>
  Math.floor(rowBits / bitsPerValue) * (bitsPerValue + 1) + SPARE_ROWS;

/**
 * The sums from which all others follow, in the widest matrix that `count` values allow, up to
 * `rowBits`. They hold in the first `values`.
 */
export function constantSums(
  columns: Column[],
  count: number,
  rowBits: number,
): { sums: ConstantSum[]; values: number } {
  const values = Math.min(count, valuesForMatrix(rowBits, columns.length));
  const window = Math.floor((values - SPARE_ROWS) / (columns.length + 1));
  if (window < 1) return { sums: [], values };
  // A sum is constant just if the same sum of the changes from one value to the next is 0.
  const changes = columns.map(({ words }) =>
    sliceColumn(words, 1, values - 1).map((later, i) => later ^ words[i]),
  );
  const sums = linearRelations(changes, values - 1, window - 1).map(({ degree, lags }) => ({
    window: degree + 1,
    bits: columns.filter((_, i) => lags[i] !== 0n).map(({ bit }) => bit),
    lags: lags.filter((own) => own !== 0n),
  }));
  return { sums, values };
}

const termsOf = (bits: number[], lags: Polynomial[]): XorTerm[] =>
  bits.flatMap((bit, i) => exponents(lags[i]).map((lag) => ({ bit, lag })));

/**
 * Its terms, the newest first. A sum that has an even number of terms at each position comes as its
 * quotient by 1 + x, which has long runs of them. So the product is tried too.
 */
export function fewestTerms({ bits, lags }: ConstantSum): XorTerm[] {
  const plain = termsOf(bits, lags);
  const product = termsOf(
    bits,
    lags.map((own) => own ^ (own << 1n)),
  );
  const terms = (product.length < plain.length ? product : plain).sort((a, b) => a.lag - b.lag);
  return terms.map(({ bit, lag }) => ({ bit, lag: lag - terms[0].lag }));
}

/** The time for a bit's own recurrence grows as the square of this. */
export const MOST_VALUES_FOR_LINEARITY = 2 ** 16;

/**
 * The positions in these sums that follow a linear recurrence by themselves, as the bits of a shift
 * register do. A sum of only those repeats what `bit-recurrence` tells.
 */
export function linearBitsIn(sums: ConstantSum[], columns: Column[], count: number): Set<number> {
  const length = Math.min(count, MOST_VALUES_FOR_LINEARITY);
  const isLinear = (column: Column) =>
    2 * linearComplexity(bitsOfColumn(column, length)) + SPARE_ROWS <= length;
  const summed = columns.filter(({ bit }) => sums.some(({ bits }) => bits.includes(bit)));
  return new Set(summed.filter(isLinear).map(({ bit }) => bit));
}
