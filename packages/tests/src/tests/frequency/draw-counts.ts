// Rows that are draws, as in a lottery. Their order is given by design, so only their counts are random.

import { chiSquare, type Measurement } from '../../measurement.js';
import { chiSquareTails } from '../../special/gamma.js';
import { cheapOn, countingTest, type StatisticalTest, type Supply } from '../../test.js';
import type { Draws } from '../../values/draws.js';
import type { Naming } from '../../values/naming.js';
import { fitOfEqualCells } from './value-counts.js';

const MOST_CELLS = 1024;
const LEAST_PER_CELL = 5;

/**
 * Drawing k of N without replacement evens the counts out, and shrinks their chi-square by
 * (N - k) / (N - 1). The plain figure is the one that other tools give. It errs on the safe side when
 * it is large, and when it is small it is judged by the scaled one.
 */
function countStatistics(counts: Float64Array, levels: number, draws: Draws): Measurement[] {
  const firstOf = (cell: number) => Math.ceil((cell * levels) / counts.length);
  const probabilities = Array.from(
    counts,
    (_, cell) => (firstOf(cell + 1) - firstOf(cell)) / levels,
  );
  const plain = chiSquare('chi-square', counts, probabilities);
  if (draws.withReplacement) return [plain];
  const value = (plain.value * (levels - 1)) / (levels - draws.size);
  const { left, right } = chiSquareTails(value, counts.length - 1);
  // Counts are whole, so a perfect fit is no rarer than `chiSquare` has allowed for.
  const leftTail = Math.max(left, plain.left);
  return [
    { ...plain, left: leftTail },
    { ...plain, statistic: 'scaled chi-square', value, p: right, left: leftTail, right },
  ];
}

/**
 * The values that are off. Without replacement a count varies less than the binomial that it is held
 * against, so none is named too soon.
 */
function withValuesNamed(statistics: Measurement[], counts: Float64Array, naming: Naming) {
  const [{ evidence, deviations }] = fitOfEqualCells(counts, naming);
  const [first, ...others] = statistics.map((statistic) => ({ ...statistic, evidence }));
  return [{ ...first, deviations }, ...others];
}

export function drawCountsTest(
  { exactLevels: levels, values, naming }: Supply,
  draws: Draws,
): StatisticalTest {
  const cells = Math.max(2, Math.min(levels, MOST_CELLS, Math.floor(values / LEAST_PER_CELL)));
  const reason = 'each draw takes every value, so the counts say nothing';
  return countingTest({
    name: 'draw-counts',
    statistics: ['chi-square'],
    ...cheapOn(values),
    count({ low }) {
      const counts = new Float64Array(cells);
      for (const place of low) counts[Math.floor((place * cells) / levels)]++;
      return counts;
    },
    conclude({ cells: counts }) {
      if (!draws.withReplacement && draws.size >= levels)
        return [{ statistic: 'chi-square', reason }];
      const statistics = countStatistics(counts, levels, draws);
      return naming && cells === levels ? withValuesNamed(statistics, counts, naming) : statistics;
    },
  });
}
