// The whole zoo at its full length is in long/.
import { expect, test } from 'vitest';
import { deepReports, report } from '../src/index.js';
import { generators } from './vectors/zoo.json';
import { wordsOf, ZOO } from './zoo.js';

test.each(generators)('$name is built as described', ({ name, firstFive }) => {
  expect([...wordsOf(ZOO[name](), 5)]).toEqual(firstFive);
});

test.each(generators.filter(({ trialLog2Words }) => trialLog2Words && trialLog2Words <= 16))(
  '$name is found out at the length of the native trial',
  async ({ name, trialLog2Words }) => {
    const { verdict, structure } = await report(wordsOf(ZOO[name](), 2 ** (trialLog2Words + 1)), {
      bits: 32,
    });
    expect(verdict === 'fail' || structure.length > 0).toBe(true);
  },
);

test('the carries of xorshift128+ are structure, and no failure', async () => {
  expect(await report(wordsOf(ZOO.xorshift128p_hi(), 2 ** 12))).toMatchObject({
    verdict: 'pass',
    structure: [{ kind: 'carry', wordBits: 32 }],
  });
});

test('the deep battery gives a report at each length, until its time is up or it is told to stop', async () => {
  const controller = new AbortController();
  const lengths = [];
  for await (const { steps, verdict } of deepReports('pcg32', { signal: controller.signal })) {
    lengths.push(steps.at(-1).bytes);
    expect(verdict).not.toBe('fail');
    controller.abort();
  }
  expect(lengths.slice(0, 2)).toEqual([512, 1024]);
  expect((await report('pcg32', { battery: 'deep', time: 0.05 })).steps.length).toBeGreaterThan(0);
});
