import { goodWords } from '@prng/test-kit/good-source';
import { FAULTY_SHUFFLES, sampleOf, uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { report, runBattery } from '../src/index.js';
import { wordsOf, ZOO } from './zoo.js';

test("RANDU's first reason is its planes, and its failures are folded into that", async () => {
  const { summary, results, showsWithin } = await report('randu', { limit: 2 ** 16 });
  const failing = new Set(
    results.filter(({ verdict }) => verdict === 'fail').map(({ test }) => test),
  );
  expect(summary.reasons[0]).toMatch(/^All successive triples lie on 15 planes/);
  expect(summary.reasons[1]).toContain(`${failing.size} tests fail`);
  expect(summary.reasons.length).toBeLessThanOrEqual(5);
  expect(summary.details.filter((detail) => detail.startsWith('It fails'))).toHaveLength(
    failing.size,
  );
  expect(summary.details.join()).toContain('bit 0 was 1 in all 65,536 values (p <');
  expect(showsWithin).toBeLessThanOrEqual(400);
});

const loaded = (u) => (u() < 0.19 ? 6 : 1 + Math.floor(5 * u()));

test('a loaded die gets its count, how soon that shows, and no new generator', async () => {
  const rolls = sampleOf('loaded', 400_000, loaded);
  const { summary, showsWithin } = await report(rolls);
  expect(summary.reasons[0]).toMatch(
    /6 came [\d,]+ times in 400,000, where 66,667 were expected.*\(p .*more tests fail/,
  );
  expect(summary.advice).not.toContain('xoshiro');
  const verdictAt = async (limit) => (await runBattery(rolls, { limit })).verdict;
  expect(await verdictAt(showsWithin)).toBe('fail');
  expect(await verdictAt(Math.floor(showsWithin / 4))).not.toBe('fail');
});

test('a pass has no length at which it shows', async () => {
  expect(await report(goodWords('fine', 1000))).not.toHaveProperty('showsWithin');
});

const u = uniformsOf('advice');

test.each([
  [() => Math.round(1 + 9 * u()), /Math.round/],
  [() => Math.floor(256 * u()) % 100, /remainder/],
  [() => FAULTY_SHUFFLES[0][1](u, 6), /Fisher and Yates/],
])('a good generator that is used badly, as in %s, is told of the use', async (code, advice) => {
  const { summary } = await report(code, { limit: 30_000 });
  expect(summary.advice).toMatch(advice);
  expect(summary.advice).not.toContain('xoshiro');
});

test('the carry relation is told as it was measured', async () => {
  const { summary, structure } = await report(wordsOf(ZOO.xorshift128p_hi(), 2 ** 12));
  expect(summary.reasons[0]).toContain(
    `was 1 in ${(100 * structure[0].shareOfOnes).toFixed(1)}% of cases`,
  );
});

test('a failure of rank alone is not said to spoil games, however soon it shows', async () => {
  const { summary } = await report('pf89', { battery: 'deep', maxBytes: 2 ** 16 });
  expect(summary.reasons.join(' ')).toMatch(/shows within \d+ values, but only to work that xors/);
});
