import { goodWords } from '@prng/test-kit/good-source';
import { scaled } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { resultsOnSegment } from '../endless.js';
import { expectHonestTails } from '../tails.js';

// The approximations are worst at the least length at which each statistic is given.
test.each([
  ['blocks', 2 ** 16, 3000],
  ['bytes', 805_000, 1500],
])('the p-values of patterns of %s, on %i words', (units, length, seeds) => {
  const runs = Array.from({ length: scaled(seeds) }, (_, seed) => {
    const words = goodWords(`patterns of ${units} ${seed}`, length);
    return { results: resultsOnSegment('weight-patterns', words, 2 ** 20), structure: [] };
  });
  expect(runs[0].results.some(({ setting }) => setting.endsWith(units))).toBe(true);
  expectHonestTails(runs);
});
