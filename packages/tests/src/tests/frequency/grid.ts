// The frequency and serial tests of section 6 of
// Harada, "Optimal Multipliers for the Spectral Test of Random Number Generators" (1974, in Japanese).

import { integerIn } from '@prng/core/engine';
import { countText, expectedText } from '../../evidence.js';
import { chiSquare } from '../../measurement.js';
import { blockTest, type StatisticalTest } from '../../test.js';
import { blocksOf, type SampleSize } from '../size.js';

/** For a side of 2^bits cells, where a shift is twice as quick as a product. */
function countByShifts(
  words: Uint32Array,
  start: number,
  end: number,
  dimension: number,
  bits: number,
  counts: Int32Array,
): void {
  const shift = 32 - bits;
  if (dimension === 1) {
    for (let at = start; at < end; at++) counts[words[at] >>> shift]++;
    return;
  }
  for (let at = start; at < end; at += dimension) {
    let cell = ((words[at] >>> shift) << bits) | (words[at + 1] >>> shift);
    if (dimension > 2) cell = (cell << bits) | (words[at + 2] >>> shift);
    counts[cell]++;
  }
}

/**
 * Counts disjoint single values, pairs or triples (`dimension` 1, 2 or 3) in a grid with `cells`
 * equal cells a side. Harada takes 100 for the frequency test and 10 for pairs.
 */
export function frequencyTest(
  size: SampleSize & { cells: number; dimension?: number },
): StatisticalTest {
  const dimension = integerIn(size.dimension ?? 1, 'the dimension', 1, 3);
  const side = integerIn(size.cells, 'the number of cells', 2, 2 ** (24 / dimension));
  const cells = side ** dimension;
  const names = {
    name: ['frequency', 'pairs', 'triples'][dimension - 1],
    statistics: ['chi-square'],
  };
  const scale = side / 2 ** 32;
  const bits = 31 - Math.clz32(side);
  return blockTest({ ...names, ...blocksOf(size, dimension, 5 * cells * dimension) }, () => {
    const counts = new Int32Array(cells);
    return {
      read(words, start, end) {
        if (side === 1 << bits) {
          countByShifts(words, start, end, dimension, bits, counts);
          return;
        }
        for (let at = start; at < end; ) {
          let cell = (words[at++] * scale) | 0;
          if (dimension > 1) cell = cell * side + ((words[at++] * scale) | 0);
          if (dimension > 2) cell = cell * side + ((words[at++] * scale) | 0);
          counts[cell]++;
        }
      },
      conclude(blocks) {
        const fit = chiSquare('chi-square', counts, new Float64Array(cells).fill(1 / cells));
        const [least, most] = [Math.min, Math.max].map((extreme) =>
          counts.reduce((a, b) => extreme(a, b)),
        );
        const things = ['values', 'pairs', 'triples'][dimension - 1];
        const evidence = `of ${countText(blocks)} ${things} in ${countText(cells)} equal cells, each cell held from ${countText(least)} to ${countText(most)}, ${expectedText(blocks / cells)}${fit.left < fit.right ? ', which is too even' : ''}`;
        return [{ ...fit, evidence }];
      },
    };
  });
}
