import { goodWords } from '@prng/test-kit/good-source';
import { uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { report, runBattery } from '../../src/index.js';
import { wordsOf, ZOO } from '../zoo.js';

const failFast = true;

/** Its period is its modulus, by Hull and Dobell's theorem. */
const smallLcg = (seed) => {
  let x = seed;
  return () => {
    x = (x * 9301 + 49297) % 233280;
    return x / 233280;
  };
};

test('a small LCG is rejected at the first look, with its proofs and the check of its seeds', async () => {
  const found = await report(smallLcg, { failFast });
  expect(found).toMatchObject({ verdict: 'fail', stoppedAfter: 4096, period: '233280' });
  expect(found.summary.reasons[0]).toBe('The values repeat every 233,280.');
  expect(found.warningCodes).toContain('overlapping-seeds');
  expect(found.summary.reasons.join()).toContain('The flaw shows within');
  expect(found.notes.at(-1)).toContain('stopped early, after 4,096 values');
});

test.each([
  ['data, which may end before it', () => Float64Array.from({ length: 70_000 }, smallLcg(1)), {}],
  ['interleaved streams', () => 'lcg:a=9301,c=49297,m=233280', { streams: 2 }],
  ['a generator with a run-in', () => 'lcg:a=6,c=1,m=200006', { seed: 2 }],
  ['a period that no test would see', () => 'randu', {}],
])('a proved period is not given as a cycle for %s', async (_name, open, options) => {
  const { stoppedAfter, structure } = await report(open(), { ...options, failFast });
  expect(stoppedAfter).toBeDefined();
  expect(structure.map(({ kind }) => kind)).not.toContain('cycle');
});

test('a rejection waits for the search for its cause', async () => {
  // The lowest bit is stuck at once, but the recurrence of the others takes 6,000 values to show.
  const x = goodWords('late cause', 2 ** 18);
  for (let n = 3000; n < x.length; n++) x[n] = x[n - 3000] ^ x[n - 1001];
  const words = x.map((word) => word | 1);
  const { stoppedAfter, structure } = await report(words, { failFast, bits: 32 });
  expect(stoppedAfter).toBe(65536);
  expect(structure).toContainEqual(expect.objectContaining({ kind: 'linear', degree: 3000 }));
});

test('a recurrence that does not decide everything waits too', async () => {
  const words = wordsOf(ZOO.lfib55(), 2 ** 17);
  expect((await runBattery(words, { failFast, bits: 32 })).stoppedAfter).toBe(65536);
});

test('a failure that is not beyond doubt at a look does not end the report', async () => {
  // 864 heads too many in 65,536 tosses are 6.75 standard deviations, or p = 1.5e-11.
  const tosses = Uint8Array.from({ length: 2 ** 19 }, (_, i) =>
    Number(i % 2 === 0 || (i > 60_000 && i <= 60_000 + 2 * 864)),
  );
  const options = { bits: 1, only: 'bit-bias', failFast };
  expect((await runBattery(tosses.subarray(0, 2 ** 16), options)).verdict).toBe('fail');
  expect((await runBattery(tosses, options)).verdict).toBe('pass');
});

test('shuffles have no recurrence to wait for', async () => {
  const u = uniformsOf('fail fast');
  const shuffle = (items) => items.sort(() => u() - 0.5);
  const { stoppedAfter, summary } = await report(shuffle, { failFast });
  expect(stoppedAfter).toBeLessThan(2000);
  expect(summary.reasons[0]).toMatch(/^Some orders are likelier/);
});

test('each look without a failure is told, and the report is then the full one', async () => {
  const words = goodWords('clean', 2 ** 17);
  const texts = [];
  const found = await report(words, { failFast, onLook: ({ text }) => texts.push(text) });
  expect(texts).toEqual([
    'nothing found so far, in 4,096 values',
    'nothing found so far, in 65,536 values',
  ]);
  expect(found).toEqual(await report(words));
});

test('a look does not say that nothing was found of a generator that is linear', async () => {
  const texts = [];
  const onLook = ({ text }) => texts.push(text);
  await report('pf89', { failFast, onLook, limit: 2 ** 17, only: 'frequency' });
  expect(texts[0]).toBe('no test has failed so far, in 4,096 values');
});

test('nothing stops early unless that is asked for, and deep cannot be asked to read on', async () => {
  expect(await runBattery('randu', { limit: 2 ** 17, only: 'triples' })).not.toHaveProperty(
    'stoppedAfter',
  );
  await expect(report('randu', { battery: 'deep', failFast: false })).rejects.toThrow(
    /always ends at its first failure/,
  );
  expect(await report('randu', { battery: 'deep', failFast })).not.toHaveProperty('stoppedAfter');
});
