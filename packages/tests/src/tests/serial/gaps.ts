// The gaps between equal 16-bit values, taking both halves of each word in turn.

import { bonferroni, chiSquare } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomialTails } from '../../special/binomial.js';
import { countingTest } from '../../test.js';

const VALUES = 2 ** 16;

/** Gaps are counted in classes of this width, and those beyond the last all together. */
const CLASS_BITS = 12;
const CLASSES = 64;

/** The first values of a sample cannot show the longest gaps, and only set the scene. */
const RUN_IN = CLASSES << CLASS_BITS;

const probabilityOfMore = (gap: number) => Math.exp(gap * Math.log1p(-1 / VALUES));

const PMF = Array.from(
  { length: CLASSES + 1 },
  (_, i) =>
    probabilityOfMore(i << CLASS_BITS) -
    (i < CLASSES ? probabilityOfMore((i + 1) << CLASS_BITS) : 0),
);

export const valueGapTest = () =>
  countingTest({
    name: 'value-gaps',
    statistics: ['chi-square', 'count over its due'],
    share: sampling(1 / 16, RUN_IN),
    count({ low: words }) {
      const halves = new Uint16Array(words.buffer, words.byteOffset, 2 * words.length);
      const latest = new Int32Array(VALUES).fill(-RUN_IN);
      const counts = new Int32Array(CLASSES + 1);
      for (let i = 0; i < RUN_IN; i++) latest[halves[i]] = i;
      for (let i = RUN_IN; i < halves.length; i++) {
        counts[Math.min(CLASSES, (i - latest[halves[i]] - 1) >> CLASS_BITS)]++;
        latest[halves[i]] = i;
      }
      return Float64Array.from(counts);
    },
    // The gaps of each value must add up to the length, so the counts vary less than independent ones
    // would. Their distribution then overstates the probability of a bad fit, and says nothing of too good a one.
    conclude({ cells }) {
      const total = cells.reduce((sum, count) => sum + count);
      const classes = PMF.map((probability, i) => {
        const { left, right } = binomialTails(total, cells[i], probability);
        return { ratio: cells[i] / (total * probability), pValue: 2 * Math.min(left, right) };
      });
      const { ratio, pValue } = classes.reduce((a, b) => (b.pValue < a.pValue ? b : a));
      return [
        { ...chiSquare('chi-square', cells, PMF), left: 1 },
        bonferroni('count over its due', ratio, pValue, classes.length),
      ];
    },
  });
