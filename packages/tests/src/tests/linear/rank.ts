// The rank over GF(2) of square matrices that are filled from the stream.

import { rankOf } from '../../counting/rank.js';
import { bonferroni } from '../../measurement.js';
import { beginsDoubling } from '../../segments.js';
import { countingTest, type StatisticalTest } from '../../test.js';

/** Elimination takes time as the cube of this. */
const LARGEST_SIDE = 1024;

/** One matrix at each doubling, as large as the segment allows, of `bits` bits of each word from `shift` up. */
function rankTest(setting: string, bits: number, shift: number): StatisticalTest {
  const sideFor = (words: number) =>
    Math.min(LARGEST_SIDE, 32 * Math.floor(Math.sqrt(words * bits) / 32));
  return countingTest({
    name: 'binary-rank',
    setting,
    statistics: ['largest deficit'],
    share: (start, length) => (beginsDoubling(start) ? sideFor(length) ** 2 / bits : 0),
    count({ low: words }) {
      const side = sideFor(words.length);
      const matrix = new Int32Array(side ** 2 / 32);
      const mask = 2 ** bits - 1;
      for (let i = 0; i < words.length; i++)
        matrix[(i * bits) >> 5] |= ((words[i] >>> shift) & mask) << (i * bits);
      const cells = new Float64Array(LARGEST_SIDE + 1);
      cells[side - rankOf(matrix, side / 32)]++;
      return cells;
    },
    conclude({ cells, segments }) {
      const deficit = cells.reduce((largest, count, i) => (count > 0 ? i : largest), 0);
      // The rows would have to vanish on one of fewer than 4 * 2^(d (n - d)) subspaces of dimension d.
      return [bonferroni('largest deficit', deficit, 4 * 2 ** -(deficit ** 2), segments)];
    },
  });
}

export const rankTests = () => [
  rankTest('whole words', 32, 0),
  rankTest('lowest bit', 1, 0),
  rankTest('top bit', 1, 31),
];
