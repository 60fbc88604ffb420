// A shuffle in place mixes its own bias away, since each starts from the last. So each order is tested as
// it is, and relative to the one before. For fair shuffles those too are independent and uniform.

import { bonferroni, type Measurement } from '../../measurement.js';
import type { PermutationModel } from '../../models/model.js';
import { binomialTails } from '../../special/binomial.js';
import { logFactorial } from '../../special/gamma.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import type { Chunk } from '../../values/chunk.js';
import { shareText, type Tables, tableCounter, tableStatistics } from './permutation-tables.js';
import { smallerTail } from './spans.js';
import { unlessTooFew } from './too-few.js';

/** A test that is given the order of each shuffle in turn. */
function orderTest(
  name: string,
  { width }: PermutationModel,
  values: number,
  newReader: () => { take(order: Uint16Array): void; conclude(): Measurement[] },
): StatisticalTest {
  const plan = {
    name,
    statistics: ['places', 'neighbours', 'parity'],
    ...allValues(values),
    leastBlocks: 2,
  };
  return blockTest(plan, () => {
    const { take, conclude } = newReader();
    return {
      read(_words, start, end, chunk) {
        const orders = (chunk as Chunk).originals as Uint16Array;
        for (let i = start; i < end; i++) take(orders.subarray(i * width, (i + 1) * width));
      },
      conclude: (shuffles) => unlessTooFew(conclude(), shuffles),
    };
  });
}

export function shuffleTests({ model, values, onlyExact }: Supply): StatisticalTest[] {
  if (model?.kind !== 'permutation') return [];
  const test = orderTest('shuffle', model, values, () => {
    const { tables, count } = tableCounter(model.items, 'the sorted one');
    return { take: count, conclude: () => tableStatistics(tables, onlyExact) };
  });
  return [test];
}

function ofRepeats(repeats: number, { items, shuffles }: Tables): Measurement {
  const probability = Math.max(Math.exp(-logFactorial(items.length)), 1e-300);
  const expected = shuffles * probability;
  const pValue = smallerTail(binomialTails(shuffles, repeats, probability));
  const evidence = `the order is the same as the one before ${shareText(repeats, expected, shuffles)}`;
  return { ...bonferroni('repeats', repeats, pValue, 2), expected, evidence };
}

/** Each order is taken relative to the one before: an item is then known by the place that it had. */
export function reshuffleTests({ model, values, onlyExact }: Supply): StatisticalTest[] {
  if (model?.kind !== 'permutation') return [];
  const size = model.width;
  const items = Array.from({ length: size }, (_, place) => `#${place + 1}`);
  const test = orderTest('reshuffle', model, values, () => {
    const { tables, count } = tableCounter(items, 'the one before');
    const [placeBefore, relative] = [new Uint16Array(size), new Uint16Array(size)];
    let [hasBegun, repeats] = [false, 0];
    return {
      take(order) {
        for (let place = 0; place < size; place++) {
          relative[place] = placeBefore[order[place]];
          placeBefore[order[place]] = place;
        }
        if (hasBegun && count(relative) === size) repeats++;
        hasBegun = true;
      },
      conclude: () => [
        ofRepeats(repeats, tables),
        // The deviations and the picture are left to the items themselves.
        ...tableStatistics(tables, onlyExact).map(
          ({ deviations: _off, comparison: _picture, ...statistic }) => ({
            ...statistic,
            evidence: `with the items numbered by their places in the shuffle before, ${statistic.evidence}`,
          }),
        ),
      ],
    };
  });
  return [test];
}
