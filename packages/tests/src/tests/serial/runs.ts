import { integerIn } from '@prng/core/engine';
import { popcount } from '../../counting/popcount.js';
import { type Measurement, measured } from '../../measurement.js';
import { eachBlock } from '../../pooling.js';
import { chiSquareTails } from '../../special/gamma.js';
import { blockTest, type StatisticalTest } from '../../test.js';
import { checkSize, type TestSize } from '../size.js';
import { meanRuns, runCovariance } from './run-moments.js';

/** Bit j is set if value `from` + j is less than the next. */
function ascents(words: Uint32Array, from: number, count: number): number {
  let bits = 0;
  for (let i = from + count, next = words[i]; i-- > from; ) {
    const word = words[i];
    bits = (bits << 1) | Number(word < next);
    next = word;
  }
  return bits;
}

/**
 * Adds to `counts[p - 1]` the runs that reach length p within 32 more comparisons. A run goes on
 * at the set bits of `continues` and starts afresh at those of `breaks`. Bit p of `carry` says that
 * the run in progress has exactly the length p + 1; the new carry is returned.
 */
function extendRuns(counts: Int32Array, continues: number, breaks: number, carry: number): number {
  let reached = breaks;
  let nextCarry = 0;
  for (let p = 0; p < counts.length; p++) {
    counts[p] += popcount(reached);
    nextCarry |= (reached >>> 31) << p;
    reached = ((reached << 1) | ((carry >> p) & 1)) & continues;
  }
  return nextCarry;
}

/** The numbers of runs of length at least 1, ..., k. It counts on bit masks, without a branch. */
function runsAtLeast(words: Uint32Array, k: number): { up: Int32Array; down: Int32Array } {
  const up = new Int32Array(k);
  const down = new Int32Array(k);
  up[0] = down[0] = 1;
  let upCarry = 1;
  let downCarry = 1;
  for (let from = 0; from < words.length - 1; from += 32) {
    const count = Math.min(32, words.length - 1 - from);
    const rises = ascents(words, from, count);
    const falls = ~rises & (-1 >>> (32 - count));
    upCarry = extendRuns(up, rises, falls, upCarry);
    downCarry = extendRuns(down, falls, rises, downCarry);
  }
  return { up, down };
}

/** The numbers of runs up and down of length 1 to k - 1, and of k or more. A tie counts as down. */
export function runCounts(words: Uint32Array, k = 6): { up: number[]; down: number[] } {
  const { up, down } = runsAtLeast(words, integerIn(k, 'k', 1, 8));
  const exactly = (counts: Int32Array) =>
    Array.from(counts, (count, p) => count - (counts[p + 1] ?? 0));
  return { up: exactly(up), down: exactly(down) };
}

/** The lower Cholesky factor of the counts' covariance matrix. */
function covarianceRoot(n: number, k: number): number[][] {
  const root: number[][] = [];
  for (let p = 0; p < k; p++) {
    root.push([]);
    for (let q = 0; q <= p; q++) {
      const rest = root[p].reduce(
        (sum, x, i) => sum - x * root[q][i],
        runCovariance(n, p + 1, q + 1),
      );
      root[p].push(p === q ? Math.sqrt(rest) : rest / root[q][q]);
    }
  }
  return root;
}

function runStatistic(
  statistic: string,
  counts: Int32Array,
  n: number,
  root: number[][],
): Measurement {
  const whitened: number[] = [];
  let closestFit = 1;
  root.forEach((row, p) => {
    whitened.push(
      whitened.reduce((rest, z, q) => rest - row[q] * z, counts[p] - meanRuns(n, p + 1)) / row[p],
    );
    closestFit /= Math.sqrt(2 * Math.PI) * row[p];
  });
  const value = whitened.reduce((sum, z) => sum + z * z, 0);
  const { left, right } = chiSquareTails(value, root.length);
  // Counts are whole, so no fit is rarer than the likeliest counts are.
  return {
    ...measured(statistic, value, { left: Math.max(left, closestFit), right }),
    df: root.length,
  };
}

/**
 * Runs up and down, with the exact means and covariances for the block length (Kurita 1976,
 * section 4). Runs of length k, 6 by default, and longer are counted together, and the statistic
 * V has k degrees of freedom.
 */
export function runsTest(size: TestSize & { k?: number }): StatisticalTest {
  const k = integerIn(size.k ?? 6, 'k', 1, 8);
  const checked = checkSize(size, 4 * k);
  const n = checked.blockLength;
  const root = covarianceRoot(n, k);
  return blockTest({ name: 'runs', setting: `N=${n}`, statistics: ['V'], ...checked }, () =>
    eachBlock(n, (block) => {
      const { up, down } = runsAtLeast(block, k);
      return [runStatistic('V up', up, n, root), runStatistic('V down', down, n, root)];
    }),
  );
}
