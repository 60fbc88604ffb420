import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import { arePlainlyOff, fitOf } from './cell-counts.js';
import { needsRemainders, Remainders } from './remainders.js';
import { SampleSummary } from './sample-summary.js';
import { unlessTooFew } from './too-few.js';

/** Whether single values have the stated distribution. */
export function fitTests({ model, values, onlyExact, independent }: Supply): StatisticalTest[] {
  if (model?.kind !== 'distribution') return [];
  const { cells, numeric, advice } = model;
  const plan = {
    name: 'fit',
    statistics: ['rarest', 'commonest'],
    ...allValues(values),
    leastBlocks: 1,
  };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const counts = new Float64Array(cells.probabilities.length);
    const summary = numeric && new SampleSummary(numeric);
    const remainders =
      numeric && needsRemainders(cells, numeric) ? new Remainders(cells, numeric) : undefined;
    return {
      read(words, start, end, chunk) {
        for (let i = start; i < end; i++) counts[words[i]]++;
        const numbers = chunk?.originals?.subarray(start, end) as Float64Array;
        summary?.add(numbers);
        remainders?.add(numbers);
      },
      conclude(count) {
        const comparison = numeric?.isWhole ? undefined : summary?.quantiles(cells);
        const options = { onlyExact, independent, remark: summary?.remark, advice, comparison };
        const voidsOthers = arePlainlyOff(counts, cells);
        const statistics = [
          ...fitOf(counts, cells, options).map((statistic) => ({ ...statistic, voidsOthers })),
          ...(remainders ? [remainders.measure(count)] : []),
        ];
        return unlessTooFew(statistics, count);
      },
    };
  });
  return [test];
}
