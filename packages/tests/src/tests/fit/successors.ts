// Whether a value depends on the one before. Pairs that do not overlap are independent, so the count of
// any kind of them is exactly binomial. Those that begin at even and at odd places are counted apart.

import { countText, expectedText } from '../../evidence.js';
import { bonferroni } from '../../measurement.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import { pooled, singleCells, slackOf, smallerTail, tailsOfCount } from './spans.js';

const MOST_KINDS = 16;

export function successorTests({ model, values }: Supply): StatisticalTest[] {
  if (model?.kind !== 'distribution' || model.cells.reference) return [];
  const { probabilities, label } = model.cells;
  const kinds =
    probabilities.length <= MOST_KINDS ? singleCells(probabilities) : pooled(probabilities, 1 / 8);
  const size = kinds.length;
  const kindOf = new Uint8Array(probabilities.length);
  for (const [kind, { first, last }] of kinds.entries()) kindOf.fill(kind, first, last + 1);
  const slack = Math.max(...kinds.map((kind) => slackOf(model.cells, kind)));
  const names = kinds.map(({ first, last }) => label(first, last));

  function countsIn(table: Float64Array) {
    const total = table.reduce((sum, count) => sum + count);
    const pairs = kinds.flatMap((earlier, i) =>
      kinds.map((later, j) => ({
        where: `${names[i]} then ${names[j]}`,
        observed: table[i * size + j],
        probability: earlier.probability * later.probability,
      })),
    );
    const alike = pairs.filter((_, cell) => cell % (size + 1) === 0);
    const repeats = alike.reduce((a, b) => ({
      where: 'two alike',
      observed: a.observed + b.observed,
      probability: a.probability + b.probability,
    }));
    // This covers the product of two probabilities, and the sum of all squares.
    const pairSlack = slack * (2 + size * slack);
    return [...pairs, repeats].map((pair) => ({
      ...pair,
      total,
      pValue: 2 * smallerTail(tailsOfCount(total, pair.observed, pair.probability, pairSlack)),
    }));
  }

  const test = blockTest(
    { name: 'successors', statistics: ['pairs'], view: ({ low }) => low, ...allValues(values) },
    () => {
      const tables = new Float64Array(2 * size * size);
      let before = -1;
      let parity = 0;
      return {
        read(cells, start, end) {
          for (let i = start; i < end; i++) {
            const kind = kindOf[cells[i]];
            if (before >= 0) tables[(parity * size + before) * size + kind]++;
            before = kind;
            parity ^= 1;
          }
        },
        conclude() {
          const all = [tables.subarray(0, size * size), tables.subarray(size * size)].flatMap(
            countsIn,
          );
          const { where, observed, probability, total, pValue } = all.reduce((a, b) =>
            b.pValue < a.pValue ? b : a,
          );
          const evidence = `${countText(observed)} of ${countText(total)} separate pairs were ${where}, ${expectedText(total * probability)}`;
          return [{ ...bonferroni('pairs', observed, pValue, all.length), where, evidence }];
        },
      };
    },
  );
  return [test];
}
