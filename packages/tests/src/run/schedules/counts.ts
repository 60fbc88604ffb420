// A table of values and how often each came. It shows their fit, and nothing of their order.
import { type BatteryResult, impossibleResult, resultsOfOutcomes, summarize } from '../../results.js';
import { lengthByEvidence } from '../onset.js';
import { declaredRange } from '../../input/scale/inference.js';
import { missingEnd } from '../../input/scale/observed-range.js';
import type { Stream } from '../../input/stream.js';
import { type Distribution, type Expectation, parseExpectation } from '../../distributions/expectation.js';
import { fitOf } from '../../tests/fit/cell-counts.js';
import { impossibleValue, sortingOf, unlessTooFew } from '../../models/distribution-model.js';

const NO_ORDER =
  'A table of counts does not show the order of the values, so that could not be tested.';

/** Whole values with a few gaps are a range, of which some never came. */
function evenly(values: unknown[], stream: Stream): Distribution & { passedOver?: string } {
  const numbers = values.filter((value) => Number.isInteger(value)) as number[];
  const declared = declaredRange(stream);
  const min = Number(declared?.min ?? numbers.reduce((a, b) => Math.min(a, b), Infinity));
  const max = Number(declared?.max ?? numbers.reduce((a, b) => Math.max(a, b), -Infinity));
  if (declared) return parseExpectation({ uniform: { min, max } });
  if (new Set(values).size < 2) throw new RangeError('a table of counts needs two values or more');
  if (numbers.length === values.length && new Set(numbers).size >= 0.75 * (max - min + 1)) {
    const end = missingEnd(min, max);
    return {
      ...parseExpectation({ uniform: { min, max } }),
      passedOver: end === undefined ? undefined : `${end} never occurs`,
    };
  }
  const weights = new Map(values.map((value) => [String(value), 1]));
  return { name: 'weights', text: 'equal weights', weights };
}

export function testCounts(
  stream: Stream,
  table: [unknown, number][],
  expect?: Expectation,
): { result: BatteryResult; values: number } {
  for (const [value, count] of table) {
    if (Number.isSafeInteger(count) && count >= 0) continue;
    throw new RangeError(
      `the count of ${String(value)} must be a whole number from 0, not ${String(count)}`,
    );
  }
  const values = table.map(([value]) => value);
  const distribution = expect === undefined ? evenly(values, stream) : parseExpectation(expect);
  if (distribution.name === 'shuffle') throw new RangeError('shuffles cannot be given as counts');
  const { cells, cellOf, description } = sortingOf(distribution, values);
  const total = table.reduce((sum, [, count]) => sum + count, 0);
  const notes = [`The ${total.toLocaleString('en')} values are taken as ${description}.`];
  const counts = new Float64Array(cells.chances.length);
  for (const [row, [value, count]] of table.entries()) {
    const cell = cellOf(value, row);
    if (cell >= 0) counts[cell] += count;
    if (cell >= 0 || count === 0) continue;
    const results = [impossibleResult(impossibleValue(row, value, distribution), count)];
    return {
      result: { ...summarize(results, notes), showsWithin: Math.ceil(total / count) },
      values: total,
    };
  }
  const results = resultsOfOutcomes(
    { name: 'fit', suspectBelow: 1e-5 },
    unlessTooFew(fitOf(counts, cells), total),
    total,
  );
  const onsets = results
    .filter(({ verdict }) => verdict === 'fail')
    .map((failure) => lengthByEvidence(total, failure));
  const showsWithin = onsets.length > 0 ? Math.min(total, 2 * Math.min(...onsets)) : undefined;
  const { passedOver } = distribution as { passedOver?: string };
  return {
    result: {
      ...summarize(results, notes),
      showsWithin,
      explanation: NO_ORDER,
      ...(passedOver && { passedOver }),
    },
    values: total,
  };
}
