import { mixWord } from '@prng/core/engine';

/** No test looks further down than this, so finer values are left as they are. */
export const FINE_LEVELS = 2 ** 30;

/**
 * Returns a function that moves each word to a pseudo-random point of the cell that its
 * discrete value stands for. Fair discrete data thereby becomes uniform, ties vanish, and every test
 * keeps its distribution. The noise is a hash of the data so far: results repeat, and differ between files.
 * It gives the words themselves if they are fine enough, and else writes to `target`.
 */
export function ditherer(levels: number): (words: Uint32Array, target: Uint32Array) => Uint32Array {
  const width = Math.floor(2 ** 32 / levels) / 2 ** 32;
  const state = new Int32Array(2);
  return (words, target) => {
    if (levels >= FINE_LEVELS) return words;
    let hash = state[0];
    let counter = state[1];
    for (let i = 0; i < words.length; i++) {
      // The counter steps by 2^32 over the golden ratio, and any odd multiplier would serve the hash.
      counter = (counter + 0x9e3779b9) | 0;
      hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ words[i] ^ counter, 0x2c1b3c6d);
      target[i] = words[i] + (((mixWord(hash) >>> 0) * width) >>> 0);
    }
    state.set([hash, counter]);
    return target.subarray(0, words.length);
  };
}

/** The same for cells of unequal probabilities, which are given by their numbers. */
export function cellDitherer(
  probabilities: ArrayLike<number>,
): (cells: Uint32Array) => Uint32Array {
  const widths = Float64Array.from(probabilities);
  const starts = new Float64Array(widths.length);
  for (let cell = 1; cell < starts.length; cell++)
    starts[cell] = starts[cell - 1] + 2 ** 32 * widths[cell - 1];
  // With one level the cell is the whole range, so that each number becomes pure noise.
  const withNoise = ditherer(1);
  return (cells) => {
    const fractions = withNoise(cells, new Uint32Array(cells.length));
    for (let i = 0; i < cells.length; i++) {
      fractions[i] = Math.min(2 ** 32 - 1, starts[cells[i]] + fractions[i] * widths[cells[i]]);
    }
    return fractions;
  };
}
