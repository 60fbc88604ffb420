import { fairBitsOf } from '@prng/core/integers';
import { rank } from '@prng/gf2/algebra';
import { packedToBigInt } from '@prng/gf2/register';
import { distances } from '../../counting/vectors.js';
import { countText } from '../../evidence.js';
import { bonferroni, FAILING, type Measurement } from '../../measurement.js';
import { largestImbalance } from '../../special/binomial.js';
import type { StatisticalTest, Supply } from '../../test.js';
import { type Column, columnTests, sliceColumn } from '../columns.js';

/** The pair of positions that agree most or least, of values `lag` apart. */
function closestPair(
  statistic: string,
  columns: Column[],
  count: number,
  lag: number,
): Measurement {
  const length = count - lag;
  const [earlier, later] = [0, lag].map((start) =>
    columns.map(({ words }) => sliceColumn(words, start, length)),
  );
  const all = distances(earlier, later);
  const pairs = columns
    .flatMap((first, i) =>
      columns.map((second, j) => ({ first, second, changes: all[i * columns.length + j] })),
    )
    .filter(({ first, second }) => lag > 0 || first.bit < second.bit);
  const { index, pValue } = largestImbalance(
    pairs.map(({ changes }) => changes),
    length,
  );
  const { first, second, changes } = pairs[index];
  const where =
    lag === 0 ? `bits ${first.bit} and ${second.bit}` : `bit ${first.bit} then ${second.bit}`;
  const result = bonferroni(statistic, 1 - changes / length, pValue, pairs.length);
  return {
    ...result,
    where,
    evidence: `bit ${first.bit} equalled bit ${second.bit}${lag > 0 ? ' of the next value' : ''} in ${countText(length - changes)} of ${countText(length)} values`,
    bits: result.right < FAILING ? [...new Set([first.bit, second.bit])] : [],
  };
}

/** Enough values to settle the rank of 64 positions beyond any doubt. */
const RANK_VALUES = 256;

/** How many positions are the xor of others, or its complement, as a parity bit is. */
function redundantBits(columns: Column[], count: number): Measurement {
  const length = Math.min(count, RANK_VALUES);
  const rows = columns.map(({ words }) =>
    packedToBigInt(Int32Array.from(sliceColumn(words, 0, length))),
  );
  const redundant = columns.length + 1 - rank([...rows, (1n << BigInt(length)) - 1n]);
  // Each subset of the positions has a constant xor with the probability 2 / 2^length.
  return bonferroni(
    'redundant bits',
    redundant,
    redundant > 0 ? 2 ** (1 - length) : 1,
    2 ** columns.length,
  );
}

/** Whether a bit depends on others of its value, or of the value before. */
export function bitDependenceTests(supply: Supply): StatisticalTest[] {
  if (fairBitsOf(supply.exactLevels) < 2) return [];
  const statistics = ['within a value', 'between neighbours', 'redundant bits'];
  return columnTests(
    supply,
    { name: 'bit-dependence', statistics, most: 2 ** 19 },
    (columns, count) => [
      closestPair(statistics[0], columns, count, 0),
      closestPair(statistics[1], columns, count, 1),
      redundantBits(columns, count),
    ],
  );
}
