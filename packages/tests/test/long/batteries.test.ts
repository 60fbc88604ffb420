import { f521, pf521 } from '@prng/gfsr';
import { lcg, pcg32, randu } from '@prng/lcg';
import { mt19937, t800, tt800 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { runTests, weightTest } from '../../src/index.js';
import testu01 from '../vectors/testu01.json';

test.each([
  ['mt19937', mt19937(5489)],
  ['lcg69069', lcg({ a: 69069, c: 1, m: 2 ** 32 })(1)],
])('SmallCrush and linear complexity on %s agree with TestU01', (name, rng) => {
  const results = [{ battery: 'small' }, { only: 'linear-complexity' }].flatMap(
    (options) => runTests(rng, options).results,
  );
  expect(results).toHaveLength(17);
  testu01[name].forEach((expected, i) => {
    const { value, df, p, left, right, valuesRead } = results[i];
    const andersonDarling = expected.name === 'MaxOft AD';
    expect([df, valuesRead], expected.name).toEqual([expected.df, expected.words]);
    expect(Math.abs(value - expected.value), expected.name).toBeLessThan(
      andersonDarling ? 1e-6 : 1e-10 * expected.value,
    );
    expect(Math.abs(p - expected.p), expected.name).toBeLessThan(andersonDarling ? 2e-4 : 1e-10);
    expect(Math.abs(left - expected.left), expected.name).toBeLessThanOrEqual(1e-5 * expected.left);
    expect(Math.abs(right - expected.right), expected.name).toBeLessThanOrEqual(
      1e-5 * expected.right,
    );
  });
});

test('pcg32 passes SmallCrush and linear complexity', () => {
  expect(runTests(pcg32(1), { battery: 'small' }).verdict).toBe('pass');
  expect(runTests(pcg32(1), { only: 'LinearComp' }).verdict).toBe('pass');
});

const failures = ({ results }) =>
  results.filter(({ verdict }) => verdict === 'fail').map(({ test }) => test);

test.each([
  ['randu', randu, 'triples'],
  ['t800', t800, 'weight'],
  ['f521', f521, 'weight'],
  ['23 x mod 10^8 + 1', lcg({ a: 23, m: 1e8 + 1 }), 'pairs', 2 ** 22],
])('quick rejects %s', (_name, create, failing, limit) => {
  expect(failures(runTests(create(1), { battery: 'quick', limit }))).toContain(failing);
});

test.each([
  ['tt800', tt800],
  ['mt19937', mt19937],
  ['pf521', pf521],
])('quick passes %s', (_name, create) => {
  expect(runTests(create(1), { battery: 'quick' }).verdict).toBe('pass');
});

test.each([
  // The independent measurements of these moments: their least, their greatest, and the verdict.
  ['f521', f521, 1024, 1 / 2, [-390, -351], 'fail'],
  ['pf521', pf521, 1024, 1 / 2, [-22, 18], 'pass'],
  ['t800', t800, 256, 1 / 4, [-49, -44], 'fail'],
  ['tt800', tt800, 256, 1 / 4, [-25, -21], 'pass'],
])(
  "the third moment of %s at the papers' size",
  (_name, create, blockLength, threshold, [least, greatest], verdict) => {
    const tests = [weightTest({ blockLength, threshold, blocks: 8192, repetitions: 64 })];
    const moment = runTests(create(1), { tests }).results.find(
      ({ statistic }) => statistic === 'third moment',
    );
    expect(moment.expected).toBeCloseTo(threshold === 0.5 ? 0 : -24, 6);
    expect(moment.standardError.toPrecision(2)).toBe(threshold === 0.5 ? '14' : '1.1');
    expect(Math.abs(moment.value - (least + greatest) / 2)).toBeLessThan(4 * moment.standardError);
    expect(moment.verdict).toBe(verdict);
  },
);
