import { frequencyTest, recurrenceTest, runsAboutMeanTest } from './papers/harada.js';
import { kolmogorovSmirnovTest } from './papers/kolmogorov-smirnov.js';
import { meanRuns } from './papers/run-moments.js';
import { runsTest } from './papers/runs.js';
import { weightTest } from './papers/weight.js';
import type { StatisticalTest } from './tally.js';

/** From this many values on, only the number of blocks that the quick tests read still grows. */
export const SIZING_VALUES = 2 ** 20;

/** What a battery may adapt to. */
export interface Supply {
  /** How many values there are; `Infinity` if more than {@link SIZING_VALUES} may come. */
  values: number;
  /** How many different values there can be. */
  levels: number;
  /** How many the tests of exact values may count on. */
  exactLevels: number;
  /** The low bits that the values had before they were passed over. Positions count them. */
  unusedLowBits?: number;
}

const clamp = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(most, Math.floor(value)));

function gridTest({ values, levels }: Supply, dimension: number, fewest: number, most: number) {
  const affordable = clamp((values / dimension / 10) ** (1 / dimension) + 1e-9, fewest, most);
  // Cells that match discrete values also show when those are spread too evenly.
  const matching = levels * Math.max(1, Math.ceil(fewest / levels));
  const cells = Math.min(matching, affordable);
  const leastValues = Math.max(100, 10 * dimension * cells ** dimension);
  return frequencyTest({
    dimension,
    cells,
    leastValues,
    values: clamp(values, leastValues, 2 ** 24),
  });
}

/** Weights of as many blocks as there are, up to `most` values. */
export function sizedWeightTest(
  values: number,
  blockLength: number,
  threshold: number,
  most = 2 ** 27,
) {
  const blocks = clamp(Math.min(values, most) / blockLength, 256, 2 ** 24);
  return weightTest({ blockLength, threshold, blocks, leastBlocks: 256 });
}

export function quickTests(supply: Supply): StatisticalTest[] {
  const { values } = supply;
  const runLength = clamp(values, 1000, SIZING_VALUES);
  const k = [6, 5, 4, 3].find((longest) => meanRuns(runLength, longest) >= 20);
  const blocksOf = (blockLength: number) =>
    values < 64 * blockLength
      ? []
      : [{ blockLength, blocks: clamp(values / blockLength, 64, 512), leastBlocks: 64 }];
  return [
    gridTest(supply, 1, 6, 4096),
    gridTest(supply, 2, 3, 64),
    gridTest(supply, 3, 2, 32),
    runsAboutMeanTest({ values: clamp(values, 100, 2 ** 23), leastValues: 100 }),
    recurrenceTest({ values: clamp(values, 1000, 2 ** 23), leastValues: 1000 }),
    ...[{ blockLength: clamp(values, 100, SIZING_VALUES) }, ...blocksOf(2048)].map(
      kolmogorovSmirnovTest,
    ),
    ...[{ blockLength: runLength, k }, ...blocksOf(16384)].map(runsTest),
    // Blocks of 2048 show a trinomial of degree near 521 soonest; a quarter tests the second bit.
    sizedWeightTest(values, 2048, 1 / 2),
    sizedWeightTest(values, 256, 1 / 4, 2 ** 25),
  ];
}
