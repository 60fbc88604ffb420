import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { runTests } from '../src/index.js';
import { selectTests } from '../src/selection.js';

/** A test whose one statistic has these tails, whatever the data. */
const withTails = (left, right) => ({
  name: 'fixed',
  statistics: ['x'],
  bits: 1,
  needs: 1,
  reads: 1,
  repetitions: 1,
  start: () => ({
    done: true,
    push: (words) => words.length,
    finish: () => [{ statistic: 'x', value: 0, p: right, left, right }],
  }),
});

test.each([
  [1e-4, 'pass'],
  [0.99e-4, 'suspect'],
  [1e-10, 'suspect'],
  [0.99e-10, 'fail'],
])('a tail of %d on either side is "%s"', (tail, verdict) => {
  for (const tails of [
    [tail, 1],
    [1, tail],
  ]) {
    const { results } = runTests(goodWords('tails', 100), { tests: [withTails(...tails)] });
    expect(results[0].verdict).toBe(verdict);
  }
});

test('the statistics that standard adds to quick are suspect only below 1e-5', () => {
  const { suspectBelow } = selectTests({}, { values: 100, levels: 2, exactLevels: 2 }).at(-1);
  const verdictAt = (tail) =>
    runTests(goodWords('tails', 100), { tests: [{ ...withTails(1, tail), suspectBelow }] }).verdict;
  expect([1e-5, 0.99e-5].map(verdictAt)).toEqual(['pass', 'suspect']);
});
