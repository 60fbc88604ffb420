import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendixSeeds, chiSquareTails, kolmogorovTails, runCounts } from '../src/index.js';
import { andersonDarlingTails } from '../src/special/anderson-darling.js';
import { binomialTails } from '../src/special/binomial.js';
import { kolmogorovStatistics } from '../src/special/kolmogorov.js';
import { meanRuns, runCovariance } from '../src/tests/serial/run-moments.js';
import tails from './vectors/tails.json';

test.each(tails.chiSquare)('chi-square $x with $n degrees of freedom', ({ x, n, left, right }) => {
  const found = chiSquareTails(x, n);
  expect(found.left / left).toBeCloseTo(1, 9);
  expect(found.right / right).toBeCloseTo(1, 9);
});

test.each(tails.kolmogorov)('Kolmogorov-Smirnov $x for $n values', ({ x, n, left, right }) => {
  const found = kolmogorovTails(x * Math.sqrt(n), n);
  expect(found.left / left).toBeCloseTo(1, n > 600 ? 4 : 9);
  expect(found.right / right).toBeCloseTo(1, n > 600 ? 4 : 9);
});

test('Anderson-Darling: the published 5% point, and the far tail', () => {
  expect(andersonDarlingTails(2.492).right).toBeCloseTo(0.05, 4);
  expect(
    andersonDarlingTails(200).right / (Math.sqrt(3 / (200 * Math.PI)) * Math.exp(-200)),
  ).toBeCloseTo(1, 2);
});

test('coin tosses', () => {
  expect(binomialTails(10, 2).left).toBeCloseTo(56 / 1024, 12);
  expect(binomialTails(10, 2).right).toBeCloseTo(1013 / 1024, 12);
  expect(binomialTails(100, 100).right * 2 ** 100).toBeCloseTo(1, 10);
});

test('K+ and K- agree with sorting', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1000), { minLength: 1, maxLength: 80, size: 'max' }), (list) => {
      const values = Float64Array.from(list, (x) => x / 1000);
      const [plus, minus] = kolmogorovStatistics(values);
      const sorted = values.slice().sort();
      const n = values.length;
      expect(plus).toBeCloseTo(
        Math.sqrt(n) * Math.max(...sorted.map((x, j) => (j + 1) / n - x)),
        10,
      );
      expect(minus).toBeCloseTo(Math.sqrt(n) * Math.max(...sorted.map((x, j) => x - j / n)), 10);
    }),
  );
});

function runLengths(values, continues) {
  const lengths = [1];
  for (let i = 1; i < values.length; i++) {
    if (continues(values[i - 1], values[i])) lengths[lengths.length - 1]++;
    else lengths.push(1);
  }
  return lengths;
}

test('run counts agree with counting', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -2, max: 9 }), { minLength: 1, maxLength: 150, size: 'max' }),
      (steps) => {
        const words = Uint32Array.from(steps, (_, i) =>
          steps.slice(0, i).reduce((a, b) => a + b, 2 ** 31 - 200),
        );
        const tally = (lengths) =>
          [1, 2, 3, 4, 5, 6].map((p) => lengths.filter((l) => Math.min(l, 6) === p).length);
        expect(runCounts(words)).toEqual({
          up: tally(runLengths(words, (a, b) => a < b)),
          down: tally(runLengths(words, (a, b) => a >= b)),
        });
      },
    ),
  );
});

test('the moments of runs are those over all permutations', () => {
  const permutations = (n) =>
    n === 0
      ? [[]]
      : permutations(n - 1).flatMap((p) =>
          Array.from({ length: n }, (_, i) => [...p.slice(0, i), n, ...p.slice(i)]),
        );
  const all = permutations(8).map((p) => runLengths(p, (a, b) => a < b));
  const atLeast = (p) => all.map((lengths) => lengths.filter((l) => l >= p).length);
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  for (const [p, q] of [
    [1, 1],
    [1, 2],
    [2, 2],
    [2, 5],
    [3, 4],
    [4, 4],
    [6, 2],
  ]) {
    const x = atLeast(p);
    const y = atLeast(q);
    expect(meanRuns(8, p)).toBeCloseTo(mean(x), 12);
    expect(runCovariance(8, p, q)).toBeCloseTo(
      mean(x.map((value, i) => value * y[i])) - mean(x) * mean(y),
      12,
    );
  }
});

test('the seeds of Appendix B.1', () => {
  const v = [314159265n];
  while (v.length < 9) v.push((v.at(-1) * 2100005341n) % 2147483647n);
  const words = [1, 3, 5, 7].map((i) => (v[i] << 1n) ^ (v[i + 1] >> 16n));
  expect([...appendixSeeds(0, 2, 32), ...appendixSeeds(1, 2, 32)]).toEqual(words);
  expect(appendixSeeds(0, 1, 31)).toEqual([words[0] >> 1n]);
  expect(appendixSeeds(1, 1, 64)).toEqual([(words[2] << 32n) | words[3]]);
});
