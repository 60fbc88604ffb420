import { setSimdEnabled } from '@prng/core';
import { goodWords } from '@prng/test-kit/good-source';
import { afterEach, expect, test } from 'vitest';
import {
  BLOCK_PIECE,
  BYTE_PIECE,
  countBlockPatterns,
  countBytePatterns,
} from '../src/counting/patterns.js';
import { BYTE_CLASSES, scoresOf } from '../src/tests/bits/weight-patterns.js';
import { resultsOnSegment } from './endless.js';

afterEach(() => setSimdEnabled(true));

const ONES = Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll('0', '').length);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The counts of the patterns of `length` digits, of blocks of so many bytes within each piece. */
function plainCounts(words, pieceWords, blockBytes, length, base, digitOf) {
  const counts = new Float64Array(base ** length);
  for (let at = 0; at < words.length; at += pieceWords) {
    const bytes = new Uint8Array(words.slice(at, at + pieceWords).buffer);
    let digits = '';
    for (let i = 0; i + blockBytes <= bytes.length; i += blockBytes) {
      const weight = sum(Array.from(bytes.subarray(i, i + blockBytes), (byte) => ONES[byte]));
      digits = (digits + digitOf(weight)).slice(-length);
      if (digits.length === length) counts[Number.parseInt(digits, base)]++;
    }
  }
  return counts;
}

test.each([true, false])('patterns are counted as by hand, with SIMD: %s', (simd) => {
  setSimdEnabled(simd);
  const words = goodWords('patterns', BLOCK_PIECE + 1027);
  for (const length of [1, 2, 3 * BYTE_PIECE + 5]) {
    const first = words.subarray(0, length);
    const byHand = plainCounts(first, BYTE_PIECE, 1, 8, 3, (weight) => 1 + Math.sign(weight - 4));
    expect([...countBytePatterns(first)]).toEqual([...byHand]);
  }
  const byHand = [8, 16, 32].flatMap((bytes) => [
    ...plainCounts(words, BLOCK_PIECE, bytes, 13, 2, (weight) => Number(weight > 4 * bytes)),
  ]);
  expect([...countBlockPatterns(words, 3)]).toEqual(byHand);
});

test("the squares of the scores add up to the difference of two of Pearson's statistics", () => {
  const counts = countBytePatterns(goodWords('pearson', 2 ** 14));
  const total = sum(counts);
  const pearson = (cells, length) =>
    sum(
      cells.map((count, pattern) => {
        const digits = [...pattern.toString(3).padStart(length, '0')];
        const expected = digits.reduce((product, digit) => product * BYTE_CLASSES[digit], total);
        return (count - expected) ** 2 / expected;
      }),
    );
  const shorter = new Float64Array(3 ** 7).map((_, i) => sum(counts.subarray(3 * i, 3 * i + 3)));
  const squares = sum(
    scoresOf(counts, BYTE_CLASSES).map((scores) => sum(scores.map((z) => z * z))),
  );
  expect(squares).toBeCloseTo(pearson(counts, 8) - pearson(shorter, 7), 6);
});

function failuresIn(words) {
  const results = resultsOnSegment('weight-patterns', words, 2 ** 20);
  return results.filter(({ verdict }) => verdict === 'fail');
}

/** Inverts one block in `rarity`, if that makes it agree with the product of two earlier ones. */
function withJointMoment(blockBytes, [near, far], rarity) {
  const words = goodWords('joint moment', 2 ** 20);
  const bytes = new Uint8Array(words.buffer);
  const block = (n) => bytes.subarray(n * blockBytes, (n + 1) * blockBytes);
  const sign = (n) => Math.sign(block(n).reduce((excess, byte) => excess + ONES[byte] - 4, 0));
  for (let n = far; n < bytes.length / blockBytes; n += rarity) {
    if (sign(n) * sign(n - near) * sign(n - far) < 0) block(n).set(block(n).map((byte) => ~byte));
  }
  return words;
}

test.each([
  [1, [2, 7], 61, 'the bytes n, n-2, n-7'],
  [8, [5, 12], 29, 'the blocks of 8 bytes n, n-5, n-12'],
  [128, [1, 3], 7, 'the blocks of 128 bytes n, n-1, n-3'],
])('a joint moment of three blocks of %i bytes is found and named', (bytes, lags, rarity, text) => {
  const { evidence } = failuresIn(withJointMoment(bytes, lags, rarity)).at(-1);
  expect(evidence).toContain(`for ${text},`);
});

test('a dependence that is spread over all patterns fails the chi-square', () => {
  const words = goodWords('spread', 2 ** 20);
  const bytes = new Uint8Array(words.buffer);
  const leanings = goodWords('leanings', 3 ** 7);
  for (let i = 0, before = 0; i < bytes.length; i++) {
    if (i % 41 === 0 && ONES[bytes[i]] > 4 === (leanings[before] % 2 === 0)) bytes[i] = ~bytes[i];
    before = (3 * before + 1 + Math.sign(ONES[bytes[i]] - 4)) % 3 ** 7;
  }
  expect(failuresIn(words).map(({ statistic }) => statistic)).toEqual(['chi-square']);
});

test('patterns that are expected too seldom are not judged', () => {
  const statisticsOn = (length) =>
    resultsOnSegment('weight-patterns', goodWords('few', length), 2 ** 20).map(
      ({ setting }) => setting,
    );
  const fewBlocks = withJointMoment(128, [1, 3], 1).subarray(0, 2 ** 16);
  expect(failuresIn(fewBlocks)).toEqual([]);
  expect(statisticsOn(2 ** 19)).toEqual(['13 blocks']);
  expect(statisticsOn(2 ** 20)).toEqual(['8 bytes', '8 bytes', '13 blocks']);
});
