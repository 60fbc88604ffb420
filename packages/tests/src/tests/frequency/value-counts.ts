import type { Measurement } from '../../measurement.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import { type Naming, nameAt } from '../../values/naming.js';
import { fitOf } from '../fit/cell-counts.js';

/** The exact statistics of the counts of equally likely values. */
export function fitOfEqualCells(counts: Float64Array, naming: Naming): Measurement[] {
  const nameOf = (place: number) => nameAt(naming, place);
  const cells = {
    probabilities: new Float64Array(counts.length).fill(1 / counts.length),
    label: (first: number, last: number) =>
      first === last ? nameOf(first) : `${nameOf(first)} to ${nameOf(last)}`,
  };
  return fitOf(counts, cells, { onlyExact: true });
}

/** Each of a few equally likely values by its exact tails, which finds one that never comes. */
export function valueCountTests({ naming, exactLevels, values }: Supply): StatisticalTest[] {
  if (!naming) return [];
  const plan = { name: 'value-counts', statistics: ['rarest', 'commonest'], ...allValues(values) };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const counts = new Float64Array(exactLevels);
    return {
      read(places, start, end) {
        for (let i = start; i < end; i++) counts[places[i]]++;
      },
      conclude: () => fitOfEqualCells(counts, naming),
    };
  });
  return [test];
}
