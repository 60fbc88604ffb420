import { scaled } from '@prng/test-kit/simulation';
import { FAULTY_SHUFFLES, RIGHT_SAMPLERS, sampleOf, uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { assertDistribution, runTests } from '../../src/index.js';
import { expectHonestTails } from '../tails.js';

test.each([
  [100, 150],
  [2000, 40],
  [100_000, 2],
])('%i right values of each form never fail, and are seldom suspect', (count, seeds) => {
  const verdicts = RIGHT_SAMPLERS.flatMap(([name, expected, sampler]) => {
    const runs = Array.from({ length: scaled(seeds) }, (_, seed) =>
      runTests(sampleOf(`${name} ${count} ${seed}`, count, sampler), { expect: expected }),
    );
    expectHonestTails(runs);
    return runs.map(({ verdict }) => verdict);
  });
  expect(verdicts.filter((verdict) => verdict !== 'pass' && verdict !== 'suspect')).toEqual([]);
  expect(verdicts.filter((verdict) => verdict === 'suspect').length).toBeLessThanOrEqual(
    Math.max(3, verdicts.length / 100),
  );
});

test.each(RIGHT_SAMPLERS)('assertDistribution passes %s', (name, expected, sampler) => {
  const u = uniformsOf(name);
  expect(() => assertDistribution(() => sampler(u), expected)).not.toThrow();
});

test.each(FAULTY_SHUFFLES)('assertDistribution catches %s', (name, shuffle) => {
  const u = uniformsOf(name);
  for (const size of [6, 52])
    expect(() => assertDistribution(() => shuffle(u, size), 'shuffle')).toThrow(/fair shuffle/);
});
