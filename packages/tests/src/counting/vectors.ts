// Counts that SIMD makes several times quicker. Without it, plain loops give the same.
import { copyOut, STRIDE, withScratch } from '@prng/core/engine';
import { binary } from '../generated/counting.js';
import { popcount } from './popcount.js';

interface CountingKernel {
  weigh(blocks: number, blockBytes: number, shift: number, cut: number, out: number): void;
  countOnes(bytes: number, out: number): void;
  distance(first: number, second: number, bytes: number): number;
  weightsOfWords(bytes: number): void;
  countBytePatterns(bytes: number, runs: number, counts: number): void;
  shiftWords(bytes: number, left: number, right: number): void;
  splitPairs(bytes: number, firsts: number, seconds: number): void;
  rank(rows: number, rowBytes: number): number;
  xorWeights(
    from: number,
    to: number,
    lag: number,
    isWide: boolean,
    cut: number,
    out: number,
  ): void;
}

/** At most so many words go to the scratch at a time. They stay in the first-level cache. */
const PIECE = 8192;

type Work = (kernel: CountingKernel | undefined, memory: Int32Array) => void;

export function withKernel(work: Work): void {
  withScratch((scratch) => work(scratch.kernel<CountingKernel>(binary), scratch.words));
}

/** Puts each piece of `words` at the start of the scratch in turn, and has `work` deal with it. */
function byPieces(
  words: Uint32Array,
  work: (
    kernel: CountingKernel | undefined,
    memory: Int32Array,
    length: number,
    at: number,
  ) => void,
): void {
  withKernel((kernel, memory) => {
    for (let at = 0; at < words.length; at += STRIDE) {
      const piece = words.subarray(at, at + STRIDE);
      memory.set(piece);
      work(kernel, memory, piece.length, at);
    }
  });
}

/** What a block's weight counts: its words that are at least `cut` once shifted left by `shift`. */
export interface Weighing {
  blockLength: number;
  cut: number;
  shift: number;
}

/** Adds one to `counts` at the weight of each block of `words`. */
export function countWeights(
  words: Uint32Array,
  { blockLength, cut, shift }: Weighing,
  counts: Float64Array,
): void {
  withKernel((kernel, memory) => {
    if (!kernel || blockLength % 8 !== 0 || blockLength > PIECE) {
      for (let at = 0; at < words.length; at += blockLength) {
        let weight = 0;
        for (let i = at; i < at + blockLength; i++)
          weight += Number((words[i] << shift) >>> 0 >= cut);
        counts[weight]++;
      }
      return;
    }
    const length = PIECE - (PIECE % blockLength);
    for (let at = 0; at < words.length; at += length) {
      const piece = words.subarray(at, at + length);
      const blocks = piece.length / blockLength;
      memory.set(piece);
      kernel.weigh(blocks, 4 * blockLength, shift, cut, 4 * PIECE);
      for (let block = 0; block < blocks; block++) counts[memory[PIECE + block]]++;
    }
  });
}

/** The kernel adds up fifteen vectors of four words at a time. */
const ONES_ROUND = 60;

/** Adds to `ones` the number of ones at each of the 32 bit positions. */
export function countOnes(words: Uint32Array, ones: Float64Array): void {
  byPieces(words, (kernel, memory, length) => {
    if (!kernel) {
      for (let i = 0; i < 32 * length; i++) ones[i & 31] += (memory[i >> 5] >>> i) & 1;
      return;
    }
    const padded = ONES_ROUND * Math.ceil(length / ONES_ROUND);
    memory.fill(0, length, padded);
    kernel.countOnes(4 * padded, 4 * padded);
    for (let bit = 0; bit < 32; bit++) ones[bit] += memory[padded + bit];
  });
}

/**
 * The number of bits in which each of `rows` differs from each of `others`, row by row. All have
 * one length. There may be 64 of each.
 */
export function distances(rows: Uint32Array[], others: Uint32Array[]): Float64Array {
  const result = new Float64Array(rows.length * others.length);
  const { length } = rows[0];
  // 128 pieces of this many words fill half of the scratch.
  const stride = 256;
  withKernel((kernel, memory) => {
    const plain = (first: number, second: number, bytes: number) => {
      let sum = 0;
      for (let i = 0; i < bytes / 4; i++)
        sum += popcount(memory[first / 4 + i] ^ memory[second / 4 + i]);
      return sum;
    };
    const distance = kernel?.distance ?? plain;
    for (let at = 0; at < length; at += stride) {
      const padded = Math.min(stride, 4 * Math.ceil((length - at) / 4));
      [...rows, ...others].forEach((row, i) => {
        memory.fill(0, i * stride + padded - 4, i * stride + padded);
        memory.set(row.subarray(at, at + stride), i * stride);
      });
      for (let i = 0, cell = 0; i < rows.length; i++) {
        for (let j = 0; j < others.length; j++) {
          result[cell++] += distance(4 * i * stride, 4 * (rows.length + j) * stride, 4 * padded);
        }
      }
    }
  });
  return result;
}

/** Puts the number of ones of each word in `weights`. */
export function weighWords(words: Uint32Array, weights: Int32Array): void {
  byPieces(words, (kernel, memory, length, at) => {
    if (kernel) kernel.weightsOfWords(4 * length);
    else for (let i = 0; i < length; i++) memory[i] = popcount(memory[i]);
    copyOut(memory.subarray(0, length), weights, at);
  });
}

/** Puts the first word of each pair in `firsts`, and the second in `seconds`. */
export function splitPairs(words: Uint32Array, firsts: Uint32Array, seconds: Uint32Array): void {
  byPieces(words, (kernel, memory, length, at) => {
    if (kernel) kernel.splitPairs(4 * length, 4 * PIECE, 8 * PIECE);
    else for (let i = 0; i < length; i++) memory[(1 + (i & 1)) * PIECE + (i >> 1)] = memory[i];
    copyOut(memory.subarray(PIECE, PIECE + length / 2), firsts, at / 2);
    copyOut(memory.subarray(2 * PIECE, 2 * PIECE + length / 2), seconds, at / 2);
  });
}

/** A function that shifts each word left and then right, into an array that it uses again. */
export function shifter(left: number, right: number): (words: Uint32Array) => Uint32Array {
  let result = new Uint32Array(0);
  return (words) => {
    if (result.length < words.length) result = new Uint32Array(words.length);
    byPieces(words, (kernel, memory, length, at) => {
      if (kernel) kernel.shiftWords(4 * length, left, right);
      else for (let i = 0; i < length; i++) memory[i] = (memory[i] << left) >>> right;
      copyOut(memory.subarray(0, length), result, at);
    });
    return result.subarray(0, words.length);
  };
}
