import { binaryWidth } from '@prng/core/integers';
import { countText, expectedText } from '../../evidence.js';
import { bonferroni, type Measurement } from '../../measurement.js';
import { binomialTails } from '../../special/binomial.js';
import {
  type Counts,
  cheapOn,
  countingTest,
  type StatisticalTest,
  type Supply,
} from '../../test.js';
import type { Chunk } from '../../values/chunk.js';

const LARGEST_MODULUS = 16;

/** Each modulus up to 16 divides one of these. */
const COARSE = 5040;
const FINE = 143;

/** The counts of the remainders modulo COARSE, and after them those modulo FINE. */
function countResidues({ low, high }: Chunk): Float64Array {
  const cells = new Int32Array(COARSE + FINE);
  const carry = 2 ** 32 % (COARSE * FINE);
  const values = high ? low.map((word, i) => (high[i] * carry + word) % (COARSE * FINE)) : low;
  for (let i = 0; i < values.length; i++) {
    const residue = (values[i] % (COARSE * FINE)) | 0;
    cells[residue % COARSE]++;
    cells[COARSE + (residue % FINE)]++;
  }
  return new Float64Array(cells);
}

function countsModulo(modulus: number, cells: Float64Array): Float64Array {
  const counts = new Float64Array(modulus);
  const ofMultiple = COARSE % modulus === 0 ? cells.subarray(0, COARSE) : cells.subarray(COARSE);
  for (let i = 0; i < ofMultiple.length; i++) counts[i % modulus] += ofMultiple[i];
  return counts;
}

/** The residue class whose count is furthest from its expected count. Each count is exactly binomial. */
function worstClass({ cells, wordsRead: count }: Counts, levels: number): Measurement {
  const classes = [];
  for (let modulus = 2; modulus <= Math.min(levels, LARGEST_MODULUS); modulus++) {
    for (const [residue, hits] of countsModulo(modulus, cells).entries()) {
      const probability = Math.ceil((levels - residue) / modulus) / levels;
      const { left, right } = binomialTails(count, hits, probability);
      classes.push({
        modulus,
        residue,
        hits,
        expected: count * probability,
        ratio: hits / (count * probability),
        pValue: 2 * Math.min(left, right),
      });
    }
  }
  const { modulus, residue, hits, ratio, pValue, expected } = classes.reduce((a, b) =>
    b.pValue < a.pValue ? b : a,
  );
  return {
    ...bonferroni('count over its due', ratio, pValue, classes.length),
    where: `modulo ${modulus}`,
    evidence: `counted from the least, ${countText(hits)} of ${countText(count)} values left ${residue} modulo ${modulus}, ${expectedText(expected)}`,
  };
}

/** Whether the values' remainders are even, for each divisor up to 16. */
export function residueTest({ exactLevels, values }: Supply): StatisticalTest {
  // Binary values have the bias of their bits read to the end. For others, this test does that.
  const isBinary = binaryWidth(exactLevels) !== undefined;
  return countingTest({
    name: 'residues',
    statistics: ['count over its due'],
    ...(isBinary ? { reads: Math.min(values, 2 ** 21) } : cheapOn(values)),
    count: countResidues,
    conclude: (counts) => [worstClass(counts, exactLevels)],
  });
}
