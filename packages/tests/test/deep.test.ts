import { resultsOn } from '@prng/test-kit/batteries';
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { runTests } from '../src/index.js';
import { Piecework } from '../src/run/pieces.js';
import { SegmentCutter } from '../src/run/segment-cutter.js';
import { addCounts } from '../src/test.js';

const ones = (word) => (word >>> 0).toString(2).replaceAll('0', '').length;

async function stepsOf(chunks, options) {
  const results = await resultsOn(chunks, { ...options, battery: 'deep' });
  return results.map(({ result, ...length }) => ({ ...result, ...length }));
}

const newWork = () =>
  new Piecework({ battery: 'deep' }, { values: Infinity, levels: 2 ** 32, exactLevels: 2 ** 32 });

const pieceOf = (work, words, start) => ({
  tests: [...work.tests.keys()],
  repetition: 0,
  start,
  length: words.length,
  words,
});

function failuresOf(words) {
  const work = newWork();
  const piece = pieceOf(work, words, 2 ** 19);
  work.accept(piece, work.do(piece));
  const results = work.results();
  return results
    .filter(({ verdict }) => verdict === 'fail')
    .map(({ test: name, setting }) => `${name} ${setting}`);
}

test.each([
  [
    'weight-dependence words',
    (x, i, w) => (ones(w[i - 3]) > 18 && x % 3 === 0 ? x | (1 << (x >>> 27)) : x),
  ],
  ['value-gaps', (x, i, w) => (i > 30_000 && x % 61 === 0 ? w[i - 20_000 - (x >>> 20)] : x)],
  [
    'binary-rank whole words',
    (x, i, w) => (i < 607 ? x : w[i - 607] ^ w[i - 273] ^ w[i - 5] ^ w[i - 1]),
  ],
  [
    'binary-rank lowest bit',
    (x, i, w) => (i < 521 ? x : (x & ~1) | ((w[i - 521] ^ w[i - 32]) & 1)),
  ],
  [
    'binary-rank top bit',
    (x, i, w) => (i < 521 ? x : (x >>> 1) | ((w[i - 521] ^ w[i - 32]) & 0x80000000)),
  ],
  ['bit-bias', (x) => (x % 47 === 0 ? x | 0x100 : x)],
  ['coincidences top', (x, i, w) => (i > 60_000 && x % 4001 === 0 ? w[i - 50_000] ^ 1 : x)],
  ['coincidences low', (x, i, w) => (i > 60_000 && x % 4001 === 0 ? ~w[i - 50_000] ^ 0xffff : x)],
])('%s finds its flaw', (name, change) => {
  const words = goodWords('deep flaw', 2 ** 19);
  for (let i = 0; i < words.length; i++) words[i] = change(words[i], i, words);
  expect(failuresOf(words).join()).toContain(name);
});

test('counts stay exact far beyond 2^32', () => {
  const work = newWork();
  const piece = pieceOf(work, goodWords('vast', 1000), 2 ** 40);
  const parts = work.do(piece);
  const ones = parts.find(({ counts }) => counts).counts.cells[0];
  const sums = structuredClone(parts);
  const [vast] = sums.filter(({ counts }) => counts);
  for (let doubling = 0; doubling < 30; doubling++) {
    addCounts(vast.counts, structuredClone(vast.counts));
    vast.valuesRead *= 2;
  }
  work.accept(piece, sums);
  work.accept(piece, parts);
  expect(vast.counts.cells[0]).toBe((2 ** 30 + 1) * ones);
  expect(work.results()[0].valuesRead).toBe(1000 * (2 ** 30 + 1));
});

test('narrow values are packed into words, by their top bits and their lowest in turn', () => {
  const segments = [];
  const cutter = new SegmentCutter(2 ** 24, (words, start) => segments.push({ words, start }));
  const low = new Uint32Array(256).fill(0xabcdef);
  cutter.push({ low, fractions: low.map((value) => value << 8) });
  expect(segments.map(({ words, start }) => [start, words.length, words[0]])).toEqual([
    [0, 64, 0xabcdabcd],
    [64, 64, 0xcdefcdef],
  ]);
});

test('16-bit values are packed into the words of their file', () => {
  const words = goodWords('halves', 64);
  const low = Uint32Array.from(new Uint16Array(words.buffer));
  const segments = [];
  const cutter = new SegmentCutter(2 ** 16, (segment) => segments.push(segment));
  cutter.push({ low, fractions: low.map((value) => value << 16) });
  expect(segments).toEqual([words]);
});

test('it judges at every doubling and at the end, however the data is cut', async () => {
  const words = goodWords('doublings', 5000);
  const steps = await stepsOf([words]);
  expect(steps.map(({ values }) => values)).toEqual([128, 256, 512, 1024, 2048, 4096, 5000]);
  const { results } = runTests(words);
  expect(steps.at(-1).results.slice(0, results.length)).toEqual(results);
  expect(await stepsOf([words.subarray(0, 333), words.subarray(333)])).toEqual(steps);
  expect((await stepsOf([words], { maxBytes: 1000 })).map(({ bytes }) => bytes)).toEqual([
    512, 1000,
  ]);
  expect((await stepsOf([words.subarray(0, 99)]))[0].verdict).toBe('skipped');
});

test('it stops reading at the first failure', async () => {
  function* endless() {
    yield goodWords('at first', 1024);
    for (;;) yield new Uint32Array(1024);
  }
  const steps = await stepsOf(endless(), { bits: 32 });
  expect(steps.map(({ verdict }) => verdict).indexOf('fail')).toBe(4);
  expect(steps).toHaveLength(5);
});
