// The four tests of section 6 of Harada, "Optimal Multipliers for the Spectral Test of Random
// Number Generators" (1974, in Japanese).

import { integerIn } from '@prng/core/engine';
import { countText, dueText } from '../../evidence.js';
import { binomial, binomialTails } from '../../special/binomial.js';
import { chiSquare, measured, mergedChiSquare, type Outcome } from '../../measurement.js';
import { blockTest, type StatisticalTest } from '../../test.js';

/** How many values a test reads. */
export interface SampleSize {
  values: number;
  /** How few will do if the data ends early; all of them by default. */
  leastValues?: number;
}

function blocksOf(
  { values, leastValues = values }: SampleSize,
  blockLength: number,
  fewest: number,
) {
  const most = integerIn(values, 'the number of values', fewest, 2 ** 31 - 1);
  const least = integerIn(leastValues, 'leastValues', fewest, most);
  return {
    blockLength,
    blocks: Math.floor(most / blockLength),
    leastBlocks: Math.floor(least / blockLength),
  };
}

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
        const evidence = `of ${countText(blocks)} ${things} in ${countText(cells)} equal cells, each cell held from ${countText(least)} to ${countText(most)}, ${dueText(blocks / cells)}${fit.left < fit.right ? ', which is too even' : ''}`;
        return [{ ...fit, evidence }];
      },
    };
  });
}

/** The fit of waiting times, counted from 0 with the long ones last, to a geometric law. */
function geometricFit(statistic: string, counts: Int32Array, chance: number): Outcome {
  const last = counts.length - 1;
  const law = Array.from(counts, (_, k) => (1 - chance) ** k * (k < last ? chance : 1));
  const events = counts.reduce((sum, count) => sum + count, 0);
  if (events < 40) return { statistic, reason: `needs 40 events, and the data has ${events}` };
  return mergedChiSquare(statistic, counts, law);
}

const LENGTHS_NEED = 400;

/** Runs above and below the mean 1/2: their number, and the law of their lengths. */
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
          evidence: `${countText(values)} values made ${countText(reached[0])} runs above or below the middle, ${dueText((values + 1) / 2)}`,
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
