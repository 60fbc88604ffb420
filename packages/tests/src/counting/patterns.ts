// Counts the overlapping patterns that successive bytes or blocks make, once each is classed by its
// number of ones. A pattern is a number whose digits are the classes, the oldest on top. The words are
// taken in pieces, and no pattern runs from one piece into the next.
import { popcount } from './popcount.js';
import { weighWords, withKernel } from './vectors.js';

/** A pattern of bytes has so many digits: 0, 1 or 2, for fewer than four ones, four, or more. */
export const BYTES_IN_PATTERN = 8;
const BYTE_PATTERNS = 3 ** BYTES_IN_PATTERN;

/** So many words at a time, with their patterns and the counts, stay in the first-level cache. */
export const BYTE_PIECE = 512;

/** Where the kernel keeps its patterns and its counts, in words. */
const RUNS_AT = 2 * BYTE_PIECE;
const COUNTS_AT = 5 * BYTE_PIECE;

function plainBytePatterns(piece: Uint32Array, counts: Int32Array): void {
  const bytes = new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
  for (let i = 0, pattern = 0; i < bytes.length; i++) {
    pattern = (3 * pattern + 1 + Math.sign(popcount(bytes[i]) - 4)) % BYTE_PATTERNS;
    if (i >= BYTES_IN_PATTERN - 1) counts[pattern]++;
  }
}

/** The count of each pattern of bytes, in fewer than 2^29 words. */
export function countBytePatterns(words: Uint32Array): Float64Array {
  const result = new Float64Array(BYTE_PATTERNS);
  withKernel((kernel, memory) => {
    const counts = memory.subarray(COUNTS_AT, COUNTS_AT + BYTE_PATTERNS).fill(0);
    for (let at = 0; at < words.length; at += BYTE_PIECE) {
      const piece = words.subarray(at, at + BYTE_PIECE);
      if (kernel) {
        memory.set(piece);
        kernel.countBytePatterns(piece.byteLength, 4 * RUNS_AT, 4 * COUNTS_AT);
      } else {
        plainBytePatterns(piece, counts);
      }
    }
    result.set(counts);
  });
  return result;
}

/** A pattern of blocks has so many digits: 1 if more than half of a block's bits are ones, else 0. */
export const BLOCKS_IN_PATTERN = 13;
export const BLOCK_PATTERNS = 2 ** BLOCKS_IN_PATTERN;

export const BLOCK_PIECE = 2 ** 16;

/** Joins the first `2 blocks` weights in pairs, in place, and counts the patterns of those blocks. */
function countPairs(weights: Int32Array, blocks: number, half: number, counts: Int32Array): void {
  let pattern = 0;
  for (let i = 0; i < blocks; i++) {
    const weight = (weights[2 * i] + weights[2 * i + 1]) | 0;
    weights[i] = weight;
    pattern = ((pattern << 1) | ((half - weight) >>> 31)) & (BLOCK_PATTERNS - 1);
    if (i >= BLOCKS_IN_PATTERN - 1) counts[pattern]++;
  }
}

/** The counts of the patterns of blocks of 2 words, then of 4, and so on for so many sizes. */
export function countBlockPatterns(words: Uint32Array, sizes: number): Float64Array {
  const counts = new Int32Array(sizes * BLOCK_PATTERNS);
  const weights = new Int32Array(BLOCK_PIECE);
  for (let at = 0; at < words.length; at += BLOCK_PIECE) {
    const piece = words.subarray(at, at + BLOCK_PIECE);
    weighWords(piece, weights);
    for (let size = 0; size < sizes; size++) {
      const blockWords = 2 << size;
      const own = counts.subarray(size * BLOCK_PATTERNS, (size + 1) * BLOCK_PATTERNS);
      countPairs(weights, Math.floor(piece.length / blockWords), 16 * blockWords, own);
    }
  }
  return new Float64Array(counts);
}
