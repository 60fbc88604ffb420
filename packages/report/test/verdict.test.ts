import { runTests } from '@prng/tests';
import { expect, test } from 'vitest';
import { report } from '../src/index.js';
import { goodWords } from './good-source.js';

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

test.each([
  ['pcg32', 'pcg32 passes: no flaw was found.'],
  ['minstd', 'minstd passes the tests, but theory shows a weakness.'],
  ['randu', 'randu is rejected: its numbers are measurably not random.'],
])('the headline for %s', async (name, headline) => {
  expect((await report(name, { only: 'triples' })).summary.headline).toBe(headline);
});
