import { swept } from '@prng/test-kit/simulation';
import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { report, runBattery } from '../../src/index.js';
import { generators } from '../vectors/zoo.json';
import { chunksOf, wordsOf, ZOO } from '../zoo.js';

/** Their flaws take more than 2^22 words to show. */
const TOO_SUBTLE = ['rc4', 'jsf16', 'weyl_weak'];

test.each(generators.filter(({ name }) => !TOO_SUBTLE.includes(name)))(
  'on 2^22 words, something is found in $name only if it is flawed',
  async ({ name, flawed }) => {
    const { verdict, structure, summary } = await report(wordsOf(ZOO[name](), 2 ** 22), {
      failFast: true,
    });
    expect(verdict === 'fail' || structure.length > 0).toBe(flawed);
    expect(summary.headline.includes('no flaw was found')).toBe(!flawed);
  },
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

const CAUSES = {
  congruential: /LCG|relation/,
  lagged: /follow x\[n\]/,
  linear: /linear recurrence/,
  cycle: /repeat every/,
  carry: /xor/,
};

test.each(generators.filter(({ name, flawed }) => flawed && !TOO_SUBTLE.includes(name)))(
  '$name gets at most five reasons, its cause first, and the length at which it shows',
  async ({ name }) => {
    const words = wordsOf(ZOO[name](), 2 ** 22);
    const { verdict, structure, summary, showsWithin } = await report(words, { bits: 32 });
    expect(summary.reasons.length).toBeLessThanOrEqual(5);
    if (structure.length > 0) expect(summary.reasons[0]).toMatch(CAUSES[structure[0].kind]);
    if (verdict !== 'fail') return;
    let least = 128;
    while ((await runBattery(words.subarray(0, least), { bits: 32 })).verdict !== 'fail')
      least *= 2;
    expect(Math.abs(Math.log2(showsWithin / least))).toBeLessThanOrEqual(2);
  },
);
