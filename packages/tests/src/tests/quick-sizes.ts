// The papers' tests, sized to as many values as there are.
import type { StatisticalTest, Supply } from '../test.js';
import { frequencyTest } from './frequency/grid.js';
import { kolmogorovSmirnovTest } from './frequency/kolmogorov-smirnov.js';
import { meanRuns } from './serial/run-moments.js';
import { runsTest } from './serial/runs.js';
import { recurrenceTest, runsAboutMeanTest } from './serial/waiting-times.js';
import { sizedWeightTest, WEIGHTS } from './serial/weight.js';
import { clamp } from './size.js';

/** From this many values on, only the number of blocks that a test reads still grows. */
export const SIZING_VALUES = 2 ** 20;

/** A grid with from `fewest` to `most` cells a side. */
export function gridTest(dimension: number, fewest: number, most: number) {
  return ({ values, levels }: Supply): StatisticalTest => {
    const affordable = clamp((values / dimension / 10) ** (1 / dimension) + 1e-9, fewest, most);
    // Cells that match discrete values also show when those are spread too evenly.
    const matching = levels * Math.max(1, Math.ceil(fewest / levels));
    const cells = Math.min(matching, affordable);
    const leastValues = Math.max(100, 10 * dimension * cells ** dimension);
    const size = { leastValues, values: clamp(values, leastValues, 2 ** 24) };
    return frequencyTest({ dimension, cells, ...size });
  };
}

export const quickRunsAboutMean = ({ values }: Supply) =>
  runsAboutMeanTest({ values: clamp(values, 100, 2 ** 23), leastValues: 100 });

export const quickRecurrence = ({ values }: Supply) =>
  recurrenceTest({ values: clamp(values, 1000, 2 ** 23), leastValues: 1000 });

/** The size of a test on many blocks, if there are enough of them. */
function manyBlocks(values: number, blockLength: number) {
  const blocks = clamp(values / blockLength, 64, 512);
  return values < 64 * blockLength ? [] : [{ blockLength, blocks, leastBlocks: 64 }];
}

export function quickKolmogorovSmirnov({ values }: Supply): StatisticalTest[] {
  const blockLength = clamp(values, 100, SIZING_VALUES);
  return [{ blockLength }, ...manyBlocks(values, 2048)].map(kolmogorovSmirnovTest);
}

export function quickRuns({ values }: Supply): StatisticalTest[] {
  const blockLength = clamp(values, 1000, SIZING_VALUES);
  const k = [6, 5, 4, 3].find((longest) => meanRuns(blockLength, longest) >= 20);
  return [{ blockLength, k }, ...manyBlocks(values, 16384)].map(runsTest);
}

export const quickWeights = ({ values }: Supply) =>
  WEIGHTS.map((size) => sizedWeightTest(Math.min(values, size.reads), size));
