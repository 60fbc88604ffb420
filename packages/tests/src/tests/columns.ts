// The bit positions of the values, each as a sequence of its own.
import { fairBitsOf } from '@prng/core/integers';
import type { Outcome } from '../measurement.js';
import { blockTest, firstValues, type StatisticalTest, type Supply } from '../test.js';

/** One bit position, packed into words with the first value lowest. Beyond the last there are zeros. */
export interface Column {
  /** Counted from the lowest bit of the value. */
  bit: number;
  words: Uint32Array;
}

/** Transposes a square of 32 words in place, by exchanging ever smaller blocks. */
function transpose(square: Uint32Array): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let row = 0; row < 32; row = (row + size + 1) & ~size) {
      const difference = ((square[row] >>> size) ^ square[row + size]) & mask;
      square[row] ^= difference << size;
      square[row + size] ^= difference;
    }
  }
}

/** The 32 columns of the words. */
export function columnsOfWords(words: Uint32Array): Column[] {
  const length = Math.ceil(words.length / 32);
  const columns = Array.from({ length: 32 }, () => new Uint32Array(length));
  const square = new Uint32Array(32);
  for (let i = 0; i < length; i++) {
    for (let row = 0; row < 32; row++)
      square[row] = 32 * i + row < words.length ? words[32 * i + row] : 0;
    transpose(square);
    for (let bit = 0; bit < 32; bit++) columns[bit][i] = square[bit];
  }
  return columns.map((column, bit) => ({ bit, words: column }));
}

/** The first bits of a column, one in each byte. */
export function bitsOfColumn({ words }: Column, length: number): Uint8Array {
  const bits = new Uint8Array(length);
  for (let i = 0; i < length; i++) bits[i] = (words[i >>> 5] >>> i) & 1;
  return bits;
}

/** The 32 bits of two words from place `start` modulo 32. The shift by 32 less that is made in two. */
export const joined = (low: number, high: number, start: number): number =>
  (low >>> start) | ((high << 1) << ~start);

/** The 32 bits of a column from any place. */
export function bitsFrom(words: Uint32Array, start: number): number {
  const i = start >>> 5;
  return joined(words[i], i + 1 < words.length ? words[i + 1] : 0, start);
}

/** `length` bits of a column from `start`, as a column of their own. */
export function sliceColumn(
  words: Uint32Array,
  start: number,
  length: number,
  result = new Uint32Array(Math.ceil(length / 32)),
): Uint32Array {
  const shift = start | 0;
  const from = words.subarray(start >>> 5);
  const last = result.length - 1;
  for (let i = 0; i < last; i++) result[i] = joined(from[i] | 0, from[i + 1] | 0, shift);
  result[last] = bitsFrom(from, 32 * last + (start & 31));
  if (length % 32 > 0) result[last] &= 2 ** (length % 32) - 1;
  return result;
}

interface ColumnPlan extends Pick<StatisticalTest, 'name' | 'statistics'> {
  /** The most values to read. */
  most: number;
}

/** A test on the fair bits of the first values; none if they have no such bit. */
export function columnTests(
  { exactLevels, unusedLowBits = 0, values }: Supply,
  { most, ...names }: ColumnPlan,
  analyse: (columns: Column[], count: number) => Outcome[],
): StatisticalTest[] {
  const width = fairBitsOf(exactLevels);
  if (width === 0) return [];
  const plan = { ...names, ...firstValues(Math.min(most, values)) };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const halves = Array.from(
      { length: Math.ceil(width / 32) },
      () => new Uint32Array(plan.blocks),
    );
    let filled = 0;
    return {
      read(words, start, end, chunk) {
        halves[0].set(words.subarray(start, end), filled);
        if (chunk?.high) halves[1]?.set(chunk.high.subarray(start, end), filled);
        filled += end - start;
      },
      conclude(count) {
        const columns = halves.flatMap((half) => columnsOfWords(half.subarray(0, count)));
        return analyse(
          columns.slice(0, width).map(({ words }, i) => ({ bit: i + unusedLowBits, words })),
          count,
        );
      },
    };
  });
  return [test];
}
