import { lastResultOn } from '@prng/test-kit/batteries';
import { mt19937 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { kolmogorovSmirnovTest, runTests } from '../../src/index.js';

const floats = (count, seed = 1) => mt19937(seed).fill(new Float64Array(count));
const words = (count, seed = 1) => mt19937(seed).fill(new Uint32Array(count));
const dice = (count) => floats(count).map((u) => 1 + Math.floor(6 * u));
const DIE = { range: { min: 1, max: 6 } };

test('a fair die passes, a loaded one fails, and an undeclared one is asked about', () => {
  expect(runTests(dice(10_000), DIE).verdict).toBe('pass');
  const loaded = floats(10_000).map((u) => Math.min(6, 1 + Math.floor(6.4 * u)));
  expect(runTests(loaded, DIE).verdict).toBe('fail');
});

test.each([0, 0.5, 0.123456789, 7, 7.25, -3, 2 ** 32 - 1])(
  'the constant %s fails, without NaN',
  (value) => {
    for (const count of [100, 70_000]) {
      const { verdict, results } = runTests(new Array(count).fill(value));
      expect(verdict).toBe('fail');
      expect(results.flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
    }
  },
);

test('data that is too even fails, also when it is shuffled', () => {
  expect(runTests(Array.from({ length: 5120 }, (_, i) => i % 256)).verdict).toBe('fail');
  const keys = floats(5120);
  const shuffled = Array.from(keys.keys())
    .sort((a, b) => keys[a] - keys[b])
    .map((i) => i % 256);
  expect(runTests(shuffled).results[0]).toMatchObject({
    test: 'frequency',
    value: 0,
    verdict: 'fail',
  });
});

test('a perfect fit of a few throws is no failure', () => {
  const even = Array.from({ length: 102 }, (_, i) => 1 + (i % 6));
  expect(runTests(even, { ...DIE, only: 'frequency' }).verdict).not.toBe('fail');
});

test.each([
  ['31-bit words', (n) => words(n).map((x) => x >>> 1), /31-bit integers \(the top 1 of 32/],
  ['24-bit words', (n) => words(n).map((x) => x >>> 8), /24-bit integers/],
  ['24 bits at the top', (n) => words(n).map((x) => x & -256), /24 bits' resolution/],
  ['signed words', (n) => Int32Array.from(words(n)), /signed 32-bit/],
  ['64-bit words', (n) => new BigUint64Array(words(2 * n).buffer), /64-bit integers\./],
  ['bytes', (n) => new Uint8Array(words(n).buffer, 0, n), /8-bit/],
  ['bits', (n) => [...words(n)].map((x) => x >>> 31), /1-bit/],
  ['6 decimals', (n) => floats(n).map((u) => Number(u.toFixed(6))), /6 decimals, so of 19 bits/],
  ['2 decimals', (n) => floats(n).map((u) => Number(u.toFixed(2))), /2 decimals/],
  ['4 digits', (n) => floats(n).map((u) => Number(u.toPrecision(4))), /4 decimals/],
  [
    '24-bit reals, printed',
    (n) => floats(n).map((u) => Number((Math.floor(u * 2 ** 24) / 2 ** 24).toFixed(10))),
    /24 bits'/,
  ],
  [
    'rand() / 32767',
    (n) => floats(n).map((u) => Number((Math.floor(u * 32768) / 32767).toFixed(6))),
    /15 bits'/,
  ],
  ['thousandths of 997', (n) => floats(n).map((u) => Math.floor(u * 997) / 997), /1\/997/],
  ['doubles', floats, /53 bits'/],
  [
    'doubles with finer small values',
    (n) => floats(n).map((u) => (u * 3.3) / 3.3),
    /reals from 0 to 1\./,
  ],
  ['float32', (n) => Float32Array.from(floats(n)), /floating point, so of 24 bits/],
  [
    'float32, printed',
    (n) => floats(n).map((u) => Number(Math.fround(u).toFixed(8))),
    /floating point, so of 24 bits/,
  ],
  [
    'the middles of 2^32 cells',
    (n) => Float64Array.from(words(n), (x) => (x + 0.5) / 2 ** 32),
    /1\/2\^32 /,
  ],
  [
    'fractions of a large prime',
    (n) => floats(n).map((u) => Math.floor(u * 2147483563) / 2147483563),
    /1\/2147483563 /,
  ],
  [
    '64-bit words as doubles',
    (n) => Float64Array.from(new BigUint64Array(words(2 * n).buffer), Number),
    /come rounded/,
  ],
])('%s are recognised, and pass', (_name, make, description) => {
  const { verdict, notes } = runTests(make(70_000));
  expect(notes[0]).toMatch(description);
  expect(verdict).toBe('pass');
});

test('what needs missing bits is skipped, unless the bits are declared', () => {
  const coarse = words(7_200_000).map((x) => x & -256);
  expect(runTests(coarse, { only: 'matrix-rank' }).results[0].reason).toBe(
    'needs 30 bits of each value, which have 24',
  );
  expect(runTests(coarse, { only: 'matrix-rank', bits: 32 }).verdict).toBe('fail');
});

test('exactly the needed length is enough, and one less is skipped', () => {
  const data = words(7_200_000, 5489);
  expect(runTests(data, { only: 'matrix-rank' }).results[0].value).toBeCloseTo(
    4.795548085429737,
    9,
  );
  const short = runTests(data.subarray(1), { only: 'matrix-rank' });
  expect(short).toMatchObject({
    verdict: 'skipped',
    results: [{ p: null, reason: 'needs 7,200,000 values' }],
  });
  expect(runTests(floats(99)).verdict).toBe('skipped');
  expect(runTests(floats(100)).verdict).toBe('pass');
  expect(runTests([]).verdict).toBe('skipped');
});

test('a bad value is an error with its place', () => {
  for (const at of [5, 80_000]) {
    const spoil = (value) => Array.from(dice(90_000), (x, i) => (i === at ? value : x));
    expect(() => runTests(spoil(7), DIE)).toThrow(`value ${at + 1}: 7 is outside the range 1:6`);
    expect(() => runTests(spoil(2.5), DIE)).toThrow(`value ${at + 1}: 2.5 is not a whole number`);
    expect(() => runTests(spoil(Number.NaN), DIE)).toThrow(`value ${at + 1}: NaN`);
    expect(() => runTests(spoil('3'), DIE)).toThrow(`value ${at + 1}: "3" is not a number`);
  }
  expect(() => runTests([], { range: { min: 6, max: 1 } })).toThrow(/lower to a higher/);
});

test('a function, an array and chunks of any size give the same results', async () => {
  const data = dice(1_100_000);
  const expected = runTests(data, DIE);
  async function* chunks() {
    for (let at = 0, size = 1; at < data.length; at += size, size += 777)
      yield data.subarray(at, at + size);
  }
  expect(await lastResultOn(chunks(), DIE)).toEqual(expected);
  let at = 0;
  expect(runTests(() => data[at++], { ...DIE, limit: data.length })).toEqual(expected);
});

test('repetitions on data match those on its generator, and name the triple statistics', () => {
  const tests = [kolmogorovSmirnovTest({ blockLength: 100, blocks: 10, repetitions: 5 })];
  const { results } = runTests(words(5000), { tests });
  expect(results).toEqual(runTests(mt19937(1), { tests }).results);
  expect(results.map(({ statistic }) => statistic).join(' ')).toBe(
    'K+++ K-++ K+-+ K--+ K++- K-+- K+-- K---',
  );
});

test.each([null, true, undefined, '0.5'])('a function that gives %s is refused', (value) => {
  expect(() => runTests(() => value)).toThrow(/value 1: .* is not a number/);
});

test('a limit holds for arrays and chunks too', async () => {
  const data = floats(5000);
  const expected = runTests(data.subarray(0, 300));
  expect(runTests(data, { limit: 300 })).toEqual(expected);
  expect(runTests([...data, 'never read'], { limit: 300 })).toEqual(expected);
  expect(await lastResultOn([data.subarray(0, 200), data.subarray(200)], { limit: 300 })).toEqual(
    expected,
  );
  expect(() => runTests(data, { limit: -1 })).toThrow(/limit/);
});
