const SLAB_WORDS = 2048;
const MOST_SHARING = 128;

let slab: ArrayBuffer;
let used = SLAB_WORDS;

/**
 * Zeroed words for a state or a block. Short ones share a slab: a buffer of its own would cost
 * several times a 25-word state in memory, and more time than seeding it.
 */
export function allocateWords(length: number): Int32Array {
  if (length > MOST_SHARING) return new Int32Array(length);
  if (used + length > SLAB_WORDS) {
    slab = new ArrayBuffer(4 * SLAB_WORDS);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, 4 * (used - length), length);
}
