import { counted } from '@prng/core/internal';
import { distances } from '../../counting/vectors.js';
import { countText, expectedText } from '../../evidence.js';
import { bonferroni, FAILING, type Measurement } from '../../measurement.js';
import { largestImbalance } from '../../special/binomial.js';
import type { StatisticalTest, Supply } from '../../test.js';
import { bitsText } from '../bits-text.js';
import { bitsFrom, type Column, columnTests, joined, sliceColumn } from '../columns.js';

/** A period counts once this many bits have borne it out, which chance does once in 2^64 times. */
const CONFIRMING_BITS = 64;

/** The least p for which the column equals itself p places on; 0 if there is none. */
function periodOf(words: Uint32Array, count: number): number {
  const first = words[0] | 0;
  // A column that is nearly periodic could otherwise be compared in full at every place.
  let budget = 64 * words.length;
  for (let p = 1; p <= count - CONFIRMING_BITS && budget > 0; p++) {
    if (joined(words[p >> 5] | 0, words[(p >> 5) + 1] | 0, p) !== first) continue;
    let at = 32;
    while (at + p + 32 <= count && bitsFrom(words, at + p) === (words[at >>> 5] | 0)) at += 32;
    if (at + p + 32 > count) return p;
    budget -= at / 32;
  }
  return 0;
}

function shortestCycle(columns: Column[], count: number): Measurement {
  const cycles = columns
    .map(({ bit, words }) => ({ bit, period: periodOf(words, count) }))
    .filter(({ period }) => period > 0);
  if (cycles.length === 0) return bonferroni('period', 0, 1, 1);
  const { bit, period } = cycles.reduce((a, b) => (b.period < a.period ? b : a));
  // Whole words are compared. Summed over all periods up to this, the probability at most doubles 32 times.
  const compared = 32 * Math.floor((count - period) / 32);
  const result = bonferroni('period', period, 64 * 2 ** -compared, columns.length);
  const bits = result.right < FAILING ? cycles.map((cycle) => cycle.bit) : [];
  return {
    ...result,
    where: bitsText([bit]),
    bits,
    evidence: `bit ${bit} ${period === 1 ? 'never changed' : `repeated every ${countText(period)} steps`} through ${countText(count)} values`,
  };
}

const LAGS = 32;
const CORRELATED_VALUES = 2 ** 15;

/** A cycle that is blurred by noise still makes a bit agree with itself too often at some lag. */
function strongestEcho(columns: Column[], count: number): Measurement {
  const length = Math.min(count, CORRELATED_VALUES) - LAGS;
  const later = Array.from({ length: LAGS }, () => new Uint32Array(Math.ceil(length / 32)));
  const changes = columns.flatMap(({ words }) => {
    for (const [i, row] of later.entries()) sliceColumn(words, i + 1, length, row);
    return [...distances([sliceColumn(words, 0, length)], later)];
  });
  const { index, pValue } = largestImbalance(changes, length);
  const { bit } = columns[Math.floor(index / LAGS)];
  const where = `${bitsText([bit])} at lag ${1 + (index % LAGS)}`;
  const result = bonferroni('agreement', 1 - changes[index] / length, pValue, changes.length);
  const evidence = `bit ${bit} was the same as ${counted(1 + (index % LAGS), 'value')} before in ${countText(length - changes[index])} of ${countText(length)}, ${expectedText(length / 2)}`;
  return { ...result, where, evidence, bits: result.right < FAILING ? [bit] : [] };
}

/** Whether some bit position runs in a short cycle, exactly or nearly. */
export function bitCycleTests(supply: Supply): StatisticalTest[] {
  const plan = { name: 'bit-cycles', statistics: ['period', 'agreement'], most: 2 ** 18 };
  return columnTests(supply, plan, (columns, count) => [
    shortestCycle(columns, count),
    strongestEcho(columns, count),
  ]);
}
