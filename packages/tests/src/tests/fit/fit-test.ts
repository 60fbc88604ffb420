import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import type { Chunk } from '../../values/chunk.js';
import { fitOf } from './cell-counts.js';
import { SampleSummary } from './sample-summary.js';
import { unlessTooFew } from './too-few.js';

/** Whether single values have the stated distribution. `onlyExact` leaves out the chi-square. */
export function fitTests({ model, values }: Supply, onlyExact?: boolean): StatisticalTest[] {
  if (model?.kind !== 'distribution') return [];
  const { cells, numeric } = model;
  const plan = {
    name: 'fit',
    statistics: ['rarest', 'commonest'],
    ...allValues(values),
    leastBlocks: 1,
  };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const counts = new Float64Array(cells.probabilities.length);
    const summary = numeric && new SampleSummary(numeric);
    return {
      read(words, start, end, chunk) {
        for (let i = start; i < end; i++) counts[words[i]]++;
        summary?.add(((chunk as Chunk).originals as Float64Array).subarray(start, end));
      },
      conclude(count) {
        const comparison = numeric?.isWhole ? undefined : summary?.quantiles(cells);
        const options = { onlyExact, remark: summary?.remark, comparison };
        return unlessTooFew(fitOf(counts, cells, options), count);
      },
    };
  });
  return [test];
}
