import { swept } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { report } from '../../src/index.js';
import { generators } from '../vectors/zoo.json';
import { chunksOf, ZOO } from '../zoo.js';

/** Beyond the samples of the costly tests, so that a look comes after those. */
const LIMIT = 2 ** 22 + 2 ** 18;

async function expectSameVerdict(open, options) {
  const early = await report(open(), { ...options, failFast: true });
  expect(early.stoppedAfter !== undefined).toBe(early.verdict === 'fail');
  // A report that has not stopped early is the full one.
  if (early.stoppedAfter === undefined) return;
  const full = await report(open(), options);
  expect(early.summary.headline).toBe(full.summary.headline);
  expect(early.summary.reasons[0]).toBe(full.summary.reasons[0]);
  expect([early.period, early.warnings]).toEqual([full.period, full.warnings]);
}

test.each(swept(generators))(
  '$name gets the verdict and the first reason of its full report',
  ({ name }) => expectSameVerdict(() => chunksOf(ZOO[name]()), { bits: 32, limit: LIMIT }),
);

test.each(swept(listGenerators()))('so does the named $name', ({ name }) =>
  expectSameVerdict(() => name),
);
