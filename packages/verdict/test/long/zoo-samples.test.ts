// The whole zoo at its full length is in long/.
import { expect, test } from 'vitest';
import { deepReports, inspect, parseGenerator, report } from '../../src/index.js';
import { generators } from '../vectors/zoo.json';
import { wordsOf, ZOO } from '../zoo.js';

test.each(generators)('$name is built as described', ({ name, firstFive }) => {
  expect([...wordsOf(ZOO[name](), 5)]).toEqual(firstFive);
});

test.each(generators.filter(({ trialLog2Words }) => trialLog2Words && trialLog2Words <= 15))(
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

test.each([
  ['xorshift128+', 'xorshift128p_hi'],
  ['xoshiro256**', 'xoshiro256ss'],
])('%s is the generator of that description', (name, inZoo) => {
  const rng = parseGenerator(name)(1);
  const { firstFive } = generators.find((generator) => generator.name === inZoo);
  expect([...rng.fillScaled(new Uint32Array(5))]).toEqual(firstFive);
});

test.each([
  ['xoshiro256++', []],
  ['xoshiro128**', []],
  ['pcg64', []],
  ['xoroshiro128+', ['linear']],
])('a report on %s proves its period alone, and finds the structure %j', async (name, kinds) => {
  const found = await report(name, { limit: 2 ** 14 });
  expect(found).toMatchObject({
    verdict: 'pass',
    maximalPeriod: true,
    equidistribution: null,
    spectral: null,
    warnings: [],
  });
  expect(found.structure.map(({ kind }) => kind).slice(0, 1)).toEqual(kinds);
});

test("Marsaglia's shifts are proved maximal, and others are not", async () => {
  expect(await inspect('xorshift:w=32,a=13,b=17,c=5')).toMatchObject({
    period: '4294967295',
    maximalPeriod: true,
  });
  expect((await inspect('xorshift:w=32,a=13,b=17,c=6')).maximalPeriod).toBe(false);
});
