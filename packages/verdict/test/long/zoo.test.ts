import { swept } from '@prng/test-kit/simulation';
import { beforeAll, describe, expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { report, runBattery } from '../../src/index.js';
import { generators } from '../vectors/zoo.json';
import { chunksOf, wordsOf, ZOO } from '../zoo.js';

/** Their flaws take more than 2^22 words to show. */
const TOO_SUBTLE = ['rc4', 'jsf16', 'weyl_weak'];

const CAUSES = {
  congruential: /LCG|relation/,
  lagged: /follow x\[n\]/,
  linear: /linear recurrence/,
  cycle: /repeat every/,
  carry: /xor/,
};

/** Beyond the samples of the costly tests, so that a look comes after those. */
const LIMIT = 2 ** 22 + 2 ** 18;

/** A report that has not stopped early is the full one. */
async function earlyAndFull(open, options) {
  const early = await report(open(), { ...options, failFast: true });
  const full = early.stoppedAfter === undefined ? early : await report(open(), options);
  return { early, full };
}

function expectSameVerdict({ early, full }) {
  expect(early.stoppedAfter !== undefined).toBe(early.verdict === 'fail');
  expect(early.summary.headline).toBe(full.summary.headline);
  expect(early.summary.reasons[0]).toBe(full.summary.reasons[0]);
  expect([early.period, early.warnings]).toEqual([full.period, full.warnings]);
}

describe.each(generators)('$name', ({ name, flawed }) => {
  const reports = {};
  beforeAll(async () => {
    Object.assign(reports, await earlyAndFull(() => chunksOf(ZOO[name]()), { limit: LIMIT }));
  });

  test('gets the same verdict and first reason if it may stop early', () =>
    expectSameVerdict(reports));

  if (TOO_SUBTLE.includes(name)) return;

  test('has something found in it only if it is flawed', () => {
    const { verdict, structure, summary } = reports.full;
    expect(verdict === 'fail' || structure.length > 0).toBe(flawed);
    expect(summary.headline.includes('no flaw was found')).toBe(!flawed);
  });

  test('gets at most five reasons, its cause first, and the length at which it shows', async () => {
    const { verdict, structure, summary, showsWithin } = reports.full;
    expect(summary.reasons.length).toBeLessThanOrEqual(5);
    if (structure.length > 0) expect(summary.reasons[0]).toMatch(CAUSES[structure[0].kind]);
    if (verdict !== 'fail') return;
    const failsOn = async (count) =>
      (await runBattery(wordsOf(ZOO[name](), count), { bits: 32 })).verdict === 'fail';
    let least = 128;
    while (!(await failsOn(least))) least *= 2;
    expect(Math.abs(Math.log2(showsWithin / least))).toBeLessThanOrEqual(2);
  });
});

test.each(swept(listGenerators()))(
  'the named $name gets the same verdict and first reason if it may stop early',
  async ({ name }) => expectSameVerdict(await earlyAndFull(() => name)),
);

test.each(generators.filter(({ trialLog2Words }) => trialLog2Words === 16))(
  '$name is found out at the length of the native trial',
  async ({ name }) => {
    const { verdict, structure } = await report(wordsOf(ZOO[name](), 2 ** 17), { bits: 32 });
    expect(verdict === 'fail' || structure.length > 0).toBe(true);
  },
);

test.each(generators.filter(({ practRandLog2Bytes }) => practRandLog2Bytes))(
  'deep rejects $name within 256 MB, as PractRand does',
  async ({ name }) => {
    const { verdict } = await report(chunksOf(ZOO[name]()), { battery: 'deep', maxBytes: 2 ** 28 });
    expect(verdict).toBe('fail');
  },
);

test('deep finds nothing in pcg32, long segments included', async () => {
  const { verdict, structure, results } = await report('pcg32', {
    battery: 'deep',
    maxBytes: 2 ** 32 + 2 ** 27,
  });
  expect([verdict, structure]).toEqual(['pass', []]);
  expect(results.filter(({ setting }) => setting?.includes('long samples'))).toHaveLength(5);
});

test.each(swept(listGenerators()))(
  '$name is rejected by default if small rejects it',
  async ({ name }) => {
    const rejects = async (battery) =>
      (await runBattery(name, { battery, failFast: true })).verdict === 'fail';
    expect((await rejects('standard')) || !(await rejects('small'))).toBe(true);
  },
);
