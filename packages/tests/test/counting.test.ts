// The quick ways of counting, against the plainest ones.
import { setSimdEnabled } from '@prng/core';
import { rank } from '@prng/gf2';
import { goodFloats, goodWords } from '@prng/test-kit/good-source';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { rankOf } from '../src/counting/rank.js';
import { countRepeats } from '../src/counting/repeats.js';
import {
  countOnes,
  countWeights,
  distances,
  shifter,
  splitPairs,
  weighWords,
} from '../src/counting/vectors.js';
import { binomialTails } from '../src/special/binomial.js';
import { kolmogorovStatistics } from '../src/special/kolmogorov.js';
import { CoincidenceCounter } from '../src/tests/serial/coincidences.js';
import { repeatedSpacings, wholeValues, writePoints } from '../src/tests/serial/spacings.js';

const ones = (word) => (word >>> 0).toString(2).replaceAll('0', '').length;
const sum = (values) => values.reduce((a, b) => a + b, 0);

afterEach(() => setSimdEnabled(true));

describe.each([true, false])('with SIMD: %s', (simd) => {
  test.each([1, 61, 8192, 9001])('counts of bits in %i words', (length) => {
    setSimdEnabled(simd);
    const good = goodWords('bits', length);
    for (const words of [good, good.map(() => 0xffffffff)]) {
      const counts = new Float64Array(32);
      countOnes(words, counts);
      expect(counts).toEqual(counts.map((_, bit) => sum(words.map((word) => (word >>> bit) & 1))));
      const weights = new Int32Array(length);
      weighWords(words, weights);
      expect([...weights]).toEqual([...words].map(ones));
      const other = new Uint32Array(length);
      expect([...distances([words], [other, good])]).toEqual([
        sum(weights),
        sum(words.map((word, i) => ones(word ^ good[i]))),
      ]);
    }
  });

  test.each([2, 62, 8192, 9002])('shifts and pairs of %i words', (length) => {
    setSimdEnabled(simd);
    const words = goodWords('pairs', length);
    expect(shifter(3, 7)(words)).toEqual(words.map((word) => (word % 2 ** 29) / 2 ** 4));
    const halves = [new Uint32Array(length / 2), new Uint32Array(length / 2)];
    splitPairs(words, ...halves);
    expect(halves).toEqual([0, 1].map((first) => words.filter((_, i) => i % 2 === first)));
  });

  test.each([8, 100, 2048])('weights of blocks of %i', (blockLength) => {
    setSimdEnabled(simd);
    const words = goodWords('weights', 9 * blockLength);
    const counts = new Float64Array(blockLength + 1);
    countWeights(words, { blockLength, cut: 2 ** 30, shift: 30 }, counts);
    const expected = new Float64Array(blockLength + 1);
    for (let at = 0; at < words.length; at += blockLength) {
      expected[words.subarray(at, at + blockLength).filter((word) => word % 4 > 0).length]++;
    }
    expect(counts).toEqual(expected);
  });
});

test.each([50, 200_000])('repeats among %i words, and among their pairs', (length) => {
  const words = goodWords('repeats', length).map((word) => word & 0x8000013f);
  const pairs = Array.from({ length: length / 2 }, (_, i) => `${words[2 * i]} ${words[2 * i + 1]}`);
  expect(countRepeats(words, 1)).toBe(length - new Set(words).size);
  expect(countRepeats(words, 2)).toBe(pairs.length - new Set(pairs).size);
});

test.each([6, 1000, 70_001, 2 ** 32])('equal spacings of points in base %i', (levels) => {
  const view = wholeValues(levels);
  const { digits } = view;
  // So few different values make many spacings equal.
  const values = goodWords('spacings', 2 * digits * 6000).map(
    (word, i) => (i % digits < 2 ? (word % 199) * Math.ceil(levels / 300) : 0) % levels,
  );
  const numberAt = (at) =>
    values.subarray(at, at + digits).reduce((x, digit) => x * BigInt(levels) + BigInt(digit), 0n);
  const radix = BigInt(levels) ** BigInt(digits);
  const points = Array.from({ length: 6000 }, (_, i) => {
    const at = digits * (6 * Math.floor(i / 3) + (i % 3));
    return numberAt(at) * radix + numberAt(at + 3 * digits);
  }).sort((a, b) => (a < b ? -1 : Number(a > b)));
  const spacings = points.map(
    (point, i) => point - (i > 0 ? points[i - 1] : points.at(-1) - radix ** 2n),
  );
  const keys = new Uint32Array(12_000);
  writePoints(view, values, keys);
  expect(repeatedSpacings(view, keys)).toBe(6000 - new Set(spacings).size);
});

test('coincidences at each lag', () => {
  const values = goodWords('lags', 20_000).map((word) => word % 50);
  const counter = new CoincidenceCounter({ levels: 50, shift: 0, window: 128 });
  counter.read(values.subarray(0, 77));
  counter.read(values.subarray(77));
  const matches = (lag) => values.filter((value, i) => lag > 0 && value === values[i - lag]).length;
  expect(counter.counts).toEqual(counter.counts.map((_, lag) => matches(lag)));
});

test.each([true, false])('the rank of a matrix, with SIMD: %s', (simd) => {
  setSimdEnabled(simd);
  for (const mask of [-1, 0x10101, 0]) {
    const matrix = Int32Array.from(goodWords('rank', 128), (word, i) =>
      i % 6 < 4 ? word & mask : word,
    );
    const rows = [...new BigUint64Array(matrix.buffer)];
    expect(rankOf(matrix, 2)).toBe(rank(rows));
  }
});

test.each([1, 7, 2048, 300_000])('Kolmogorov-Smirnov distances of %i values', (n) => {
  const floats = goodFloats('distance', n);
  for (const values of [floats, floats.map(Math.round), floats.map((u) => u * u)]) {
    const sorted = values.toSorted();
    const largest = (gap) =>
      sorted.reduce((most, u, i) => Math.max(most, gap(u * n, i)), 0) / Math.sqrt(n);
    expect(kolmogorovStatistics(values)).toEqual([
      largest((x, i) => i + 1 - x),
      largest((x, i) => x - i),
    ]);
  }
});

test('binomial tails', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 60 }),
      fc.nat(60),
      fc.integer({ min: 2, max: 9 }),
      (n, hits, sides) => {
        const k = hits % (n + 1);
        let law = [1];
        for (let i = 0; i < n; i++)
          law = [...law, 0].map((p, j) => (p * (sides - 1) + (law[j - 1] ?? 0)) / sides);
        const { left, right } = binomialTails(n, k, 1 / sides);
        expect(left / sum(law.slice(0, k + 1))).toBeCloseTo(1, 9);
        expect(right / sum(law.slice(k))).toBeCloseTo(1, 9);
      },
    ),
  );
  // Six standard deviations in a terabyte of bits.
  expect(binomialTails(2 ** 44, 2 ** 43 + 6 * 2 ** 21).right / 9.8659e-10).toBeCloseTo(1, 3);
});
