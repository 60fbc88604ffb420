// Runs about the mean and recurrence times, from section 6 of
// Harada, "Optimal Multipliers for the Spectral Test of Random Number Generators" (1974, in Japanese).

import { integerIn } from '@prng/core/engine';
import { counted } from '@prng/core/internal';
import { countText, expectedText } from '../../evidence.js';
import { measured, mergedChiSquare, type Outcome } from '../../measurement.js';
import { binomial, binomialTails } from '../../special/binomial.js';
import { blockTest, type StatisticalTest } from '../../test.js';
import { blocksOf, type SampleSize } from '../size.js';

/** The fit of waiting times, counted from 0 with the long ones last, to a geometric distribution. */
function geometricFit(statistic: string, counts: Int32Array, probability: number): Outcome {
  const last = counts.length - 1;
  const pmf = Array.from(counts, (_, k) => (1 - probability) ** k * (k < last ? probability : 1));
  const events = counts.reduce((sum, count) => sum + count, 0);
  if (events < 40) return { statistic, reason: `needs 40 events, and the data has ${events}` };
  return mergedChiSquare(statistic, counts, pmf);
}

const LENGTHS_NEED = 400;

/** Runs above and below the mean 1/2: their number, and the distribution of their lengths. */
export function runsAboutMeanTest(size: SampleSize): StatisticalTest {
  const names = { name: 'runs-about-mean', statistics: ['number', 'lengths'] };
  return blockTest({ ...names, ...blocksOf(size, 1, 100) }, () => {
    // Without a branch, every value counts the length that its run has reached.
    const reached = new Int32Array(64);
    const state = Int32Array.of(-1, 0);
    return {
      read(words, start, end) {
        let side = state[0];
        let length = state[1];
        for (let i = start; i < end; i++) {
          const next = words[i] >>> 31;
          length = (length + 1) & -Number(next === side);
          side = next;
          if (length < 64) reached[length]++;
        }
        state.set([side, length]);
      },
      conclude(values) {
        const tails = binomialTails(values - 1, reached[0] - 1);
        // Halfway between the tails with and without the count itself, p is nearest to uniform.
        const number = {
          ...measured('number', reached[0], tails),
          evidence: `${countText(values)} values made ${counted(reached[0], 'run')} above or below the middle, ${expectedText((values + 1) / 2)}`,
          p: tails.right - binomial(values - 1, reached[0] - 1) / 2,
        };
        if (values < LENGTHS_NEED)
          return [number, { statistic: 'lengths', reason: `needs ${LENGTHS_NEED} values` }];
        const lengths = reached.map((count, k) => count - (reached[k + 1] ?? 0));
        // The last run is cut short by the end of the data.
        lengths[Math.min(63, state[1])]--;
        return [number, geometricFit('lengths', lengths, 0.5)];
      },
    };
  });
}

/**
 * Recurrence time: the wait until a value falls again in the same one of `cells` equal cells,
 * 10 by default. Each wait starts with a fresh value, so that they are independent.
 */
export function recurrenceTest(size: SampleSize & { cells?: number }): StatisticalTest {
  const cells = integerIn(size.cells ?? 10, 'the number of cells', 2, 1000);
  const scale = cells / 2 ** 32;
  const longest = 20 * cells;
  const names = { name: 'recurrence', statistics: ['chi-square'] };
  return blockTest({ ...names, ...blocksOf(size, 1, 100 * cells) }, () => {
    const waits = new Int32Array(longest + 1);
    const state = Int32Array.of(-1, 0);
    return {
      read(words, start, end) {
        let awaited = state[0];
        let wait = state[1];
        for (let i = start; i < end; i++) {
          const cell = (words[i] * scale) | 0;
          if (awaited < 0) {
            awaited = cell;
            wait = 0;
          } else if (cell === awaited || ++wait === longest) {
            waits[wait]++;
            awaited = -1;
          }
        }
        state.set([awaited, wait]);
      },
      conclude: () => [geometricFit('chi-square', waits, 1 / cells)],
    };
  });
}
