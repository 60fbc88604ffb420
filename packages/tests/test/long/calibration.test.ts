import { lastResultOn } from '@prng/test-kit/batteries';
import { GOOD_KINDS, goodWords } from '@prng/test-kit/good-source';
import { scaled } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { runTests } from '../../src/index.js';
import { birthdaySpacings, collision } from '../../src/tests/serial/sorted.js';
import { expectHonestTails } from '../tails.js';

const seedsUpTo = (count) => Array.from({ length: scaled(count) }, (_, seed) => seed);

const SIZES = [
  [100, 600],
  [1024, 250],
  [12_288, 60],
  [2 ** 19, 6],
];

test.each(SIZES)('standard on %i values of each kind', (count, seeds) => {
  const verdicts = Object.entries(GOOD_KINDS).flatMap(([kind, { make, options }]) => {
    const runs = seedsUpTo(seeds).map((seed) =>
      runTests(make(`${kind} ${count} ${seed}`, count), options),
    );
    expectHonestTails(runs);
    return runs.map(({ verdict }) => verdict);
  });
  expect(verdicts).not.toContain('fail');
  // A rate needs enough runs to show.
  const suspect = verdicts.filter((verdict) => verdict === 'suspect').length;
  expect(suspect).toBeLessThanOrEqual(Math.max(4, verdicts.length / 100));
});

test('standard at its full size', () => {
  expectHonestTails(seedsUpTo(20).map((seed) => runTests(goodWords(`full ${seed}`, 2 ** 22))));
});

test("small's birthday spacings and collision", () => {
  // The spacings need two million points for a mean of about 2.
  const runs = (count, make, seeds) =>
    seedsUpTo(seeds).map((seed) =>
      runTests(goodWords(`sorted ${seed}`, 2 * count), { tests: [make(count)] }),
    );
  expectHonestTails(runs(2 ** 21, birthdaySpacings, 120));
  expectHonestTails(runs(2 ** 18, collision, 400));
});

test.each([
  ['32-bit words', 2 ** 19, 120],
  ['dice', 2 ** 22, 4],
  ['bytes', 2 ** 21, 6],
  ['31-bit words', 2 ** 20, 6],
  ['64-bit words', 2 ** 19, 10],
])('deep on %s', async (kind, count, seeds) => {
  const { make, options } = GOOD_KINDS[kind];
  const runs = [];
  for (const seed of seedsUpTo(seeds)) {
    runs.push(
      await lastResultOn([make(`deep ${kind} ${seed}`, count)], { ...options, battery: 'deep' }),
    );
  }
  expectHonestTails(runs);
});
