import { java } from '@prng/lcg';
import { goodWords, inTurn } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { report } from '../src/index.js';

test.each([
  ['pcg32', 'pcg32 passes: no flaw was found.'],
  ['minstd', 'minstd passes the tests, but theory shows a weakness.'],
  ['randu', 'randu is rejected: its numbers are measurably not random.'],
])('the headline for %s', async (name, headline) => {
  expect((await report(name, { only: 'triples' })).summary.headline).toBe(headline);
});

const headlineOf = async (...args) => (await report(...args)).summary.headline;

test('"no flaw was found" is not said of structure, of passed-over bits or of related seeds', async () => {
  const limit = 2000;
  expect(await headlineOf('pf89', { limit })).toMatch(/passes the tests, and is linear/);
  const stuck = goodWords('stuck', limit).map((word) => word << 16);
  expect(await headlineOf(stuck)).toMatch(/passes only if this is meant: the low 16 bits/);
  expect(await headlineOf(stuck, { bits: 32 })).toMatch(/rejected/);
  expect(await headlineOf(goodWords('narrow', limit).map((word) => word >>> 1))).toMatch(
    /top 1 of 32/,
  );
  const startingWith = (first) => (seed) => inTurn([first(seed), ...goodWords(seed, limit)]);
  for (const first of [(seed) => seed, (seed) => Math.imul(seed, 0x9e3779b9) >>> 0]) {
    expect(await headlineOf(startingWith(first), { limit })).toMatch(/its seeding has a weakness/);
  }
  expect(await headlineOf((seed) => inTurn(goodWords(seed, limit)), { limit })).toMatch(/no flaw/);
});

test.each([
  ['a square', (seed) => Math.imul(seed * seed, 0x9e3779b9)],
  [
    'a linear map',
    (seed) =>
      goodWords('map', 9).reduce((sum, word, bit) => sum ^ ((seed >> bit) & 1 ? word : 0), 0),
  ],
])('first outputs that are %s of the seed are related', async (_name, first) => {
  const source = (seed) => inTurn([first(seed) >>> 0, ...goodWords(seed, 1000)]);
  expect((await report(source, { limit: 1000 })).warningCodes).toEqual(['related-seeds']);
});

test('a generator and its name get the same warning of their seeds', async () => {
  const options = { limit: 1000 };
  const result = await report(java(1), options);
  expect(result.warningCodes).toContain('related-seeds');
  expect(result).toEqual(await report('java', options));
});

test('the odds are those of the result in hand, among all its statistics', async () => {
  const faces = [14, 14, 14, 15, 15, 48].flatMap((count, face) => new Array(count).fill(face + 1));
  const keys = goodWords('loaded die', 120);
  const rolls = [...faces.keys()].sort((a, b) => keys[a] - keys[b]).map((i) => faces[i]);
  const { results, summary } = await report(rolls, { range: { min: 1, max: 6 } });
  const measured = results.filter(({ p }) => p !== null);
  const odds =
    1 / (2 * measured.length * Math.min(...measured.flatMap(({ left, right }) => [left, right])));
  const quoted = Number(/once in ([\d,]+) runs/.exec(summary.headline)[1].replaceAll(',', ''));
  expect(quoted).toBeGreaterThan(1e6);
  expect(quoted / odds).toBeCloseTo(1, 1);
});

test('the summary gives the least and the most that a test read', async () => {
  const { results, summary } = await report(goodWords('extent', 100_000));
  const least = Math.min(...results.map(({ valuesRead }) => valuesRead || 1e9));
  expect(summary.reasons.join()).toContain(`from ${least.toLocaleString('en')} to 100,000 numbers`);
});
