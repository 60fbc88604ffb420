// The batteries that need millions of values obey the law in long/.
import { lcg, pcg32 } from '@prng/lcg';
import { goodWords } from '@prng/test-kit/good-source';
import { runTests } from '@prng/tests';
import { expect, test } from 'vitest';
import { report, runBattery } from '../src/index.js';
import { readNumbers } from '../src/input.js';
import { expectOneRoad } from './one-road.js';

test.each([
  ...['minstd', 'pcg32', 'xoroshiro128p'].flatMap((name) =>
    ['standard', 'quick', 'deep'].map((battery) => [name, battery]),
  ),
  // Their numbers show more than their parameters do: linear low bits, and lags.
  ['randu', 'quick'],
  ['r250', 'quick'],
])('%s gets one report from %s, as a name, a function and a file', async (name, battery) => {
  const { verdict } = await expectOneRoad(name, 1001, { battery });
  expect(verdict).not.toBe('skipped');
});

test('deep names the linear bit of a 64-bit generator, and counts 8 bytes to its value', async () => {
  const options = { battery: 'deep', maxBytes: 2 ** 12 };
  const { structure, results } = await runBattery('xoroshiro128p', options);
  // Blackman and Vigna (2021): the lowest bit of a sum is that of the 128-bit register.
  expect(structure[0]).toEqual({ kind: 'linear', degree: 128, bits: [0] });
  expect(results[0].valuesRead).toBe(2 ** 9);
});

test.each(['standard', 'quick', 'deep', 'small', 'matsumoto-kurita'])(
  'no test of %s reads past the limit of a name',
  async (battery) => {
    const { results } = await runBattery('f521', { battery, limit: 1000 });
    expect(Math.max(...results.map(({ valuesRead }) => valuesRead))).toBeLessThanOrEqual(1000);
    expect(results.some(({ reason }) => /^needs (about )?[\d,]+ values/.test(reason))).toBe(true);
  },
);

test('a slow generator is read less far, but a battery of fixed size gets all that it needs', async () => {
  const { results } = await runBattery('lcg:a=3^38,m=2^61-1', { only: ['weight', 'random-walk'] });
  expect([results[0].valuesRead, results.at(-1).valuesRead]).toEqual([2 ** 21, 5_000_000]);
});

test("a range that is not the generator's own is refused, and so is an empty list of tests", async () => {
  const limit = 1000;
  expect(() => runTests(pcg32(1), { range: { min: 1, max: 6 } })).toThrow(
    /`range` applies to data/,
  );
  expect(() => runTests(pcg32(1), { bits: 31 })).toThrow(/`bits` applies to data/);
  expect(runTests(pcg32(1), { bits: 32, limit })).toEqual(runTests(pcg32(1), { limit }));
  expect(() => runTests(pcg32(1), { only: [] })).toThrow(/`only` names no test/);
  await expect(report(goodWords('none', limit), { only: [] })).rejects.toThrow(/names no test/);
});

test('a wide LCG is judged on the words that samplers draw, and the report says so', async () => {
  const rng = lcg({ a: 0xda942042e4dd58b5n, m: 2n ** 128n })(3n ** 70n);
  const { verdict, notes } = await runBattery(rng, { limit: 3000 });
  expect(verdict).toBe('pass');
  expect(notes.at(-1)).toMatch(/128 bits.*32-bit words that samplers draw/);
});

test('deep takes rows of draws as the other batteries do', async () => {
  const keys = goodWords('lottery', 49 * 300);
  const rows = Array.from({ length: 300 }, (_, row) =>
    Array.from({ length: 49 }, (_, i) => i + 1)
      .sort((a, b) => keys[49 * row + a - 1] - keys[49 * row + b - 1])
      .slice(0, 6)
      .sort((a, b) => a - b),
  );
  const judged = async (battery) => {
    const file = await readNumbers(Buffer.from(rows.join('\n')), { column: '1-6' });
    return (await report(file, { battery })).results;
  };
  expect(await judged('deep')).toMatchObject([{ test: 'draw-counts', verdict: 'pass' }, {}]);
  expect(await judged('deep')).toEqual(await judged('standard'));
});

test('the time stops a slow function between its calls', async () => {
  let calls = 0;
  const words = goodWords('slow', 2 ** 16);
  const slow = () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    return words[calls++];
  };
  await runBattery(slow, { battery: 'deep', time: 0.2, bits: 32 });
  expect(calls).toBeLessThan(2 ** 15);
});
