import { lcg, pcg32 } from '@prng/lcg';
import { goodWords, inTurn } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { parseGenerator, report, runBattery } from '../src/index.js';

const limit = 5000;
const words = goodWords('sources', limit);
const nextWord = inTurn(words);
const resultsOf = async (source, options) =>
  (await runBattery(source, { limit, ...options })).results;

test('a name, a factory and a generator give one report, which is plain JSON', async () => {
  const rng = pcg32(7);
  const byName = await report('pcg32', { seed: 7, limit });
  expect(await report(rng, { limit })).toEqual(byName);
  expect(await report(pcg32, { seed: 7, limit })).toEqual(byName);
  expect(await report(parseGenerator('PCG32'), { seed: 7n, limit })).toEqual(byName);
  expect(JSON.parse(JSON.stringify(byName))).toStrictEqual({ ...byName });
  expect(rng).toEqual(pcg32(7));
});

test('a slow generator is read as far when it is handed over as when it is described', async () => {
  const options = { only: 'weight' };
  const { results } = await runBattery(lcg({ a: 3n ** 38n, m: 2n ** 61n - 1n })(1), options);
  expect(results[0].valuesRead).toBe(2 ** 21);
  expect(results).toEqual((await runBattery('lcg:a=3^38,m=2^61-1', options)).results);
});

test.each([
  ['a plain array', () => [...words]],
  ['a function', () => inTurn(words)],
  ['a function of bigints', () => inTurn([...words].map(BigInt))],
  [
    'a function with a default argument',
    () =>
      (scale = 1) =>
        scale * nextWord(),
  ],
  ['a function of a seed', () => (seed) => inTurn(seed === 1 ? words : goodWords(seed, limit))],
  [
    'a function of a bigint seed',
    () => (seed) => inTurn(seed + 1n === 2n ? words : goodWords(seed, limit)),
  ],
  ['a RandomSource', () => ({ nextUint32: inTurn(words) })],
  ['an object with next', () => ({ next: inTurn(words) })],
  ['an iterator', () => words.values()],
  ['chunks', () => [words.subarray(0, 77), words.subarray(77)]],
  [
    'chunks as they arrive',
    async function* () {
      yield words.subarray(0, 77);
      yield* words.subarray(77);
    },
  ],
])('%s is tested as its values are', async (_name, make) => {
  expect(await resultsOf(make())).toEqual(await resultsOf(words));
});

test.each([
  [() => null, /call 1 of your function gave null/],
  [() => {}, /gave undefined/],
  [() => Number.NaN, /gave NaN/],
  [async () => {}, /call 1 of your function gave undefined/],
  [(sides) => sides * Math.random(), /needs an argument \(sides\)/],
  [() => JSON.parse(''), /your function threw SyntaxError/],
  [inTurn([0.5, 0.25, null]), /call 3 of your function gave null/],
  [42, /a source is a name/],
  [null, /a source is a name/],
])('%s is refused', async (source, message) => {
  await expect(report(source)).rejects.toThrow(message);
});

test('options that do not fit the source are named as a program passes them', async () => {
  await expect(report(Math.random, { seed: 1 })).rejects.toThrow(/^`seed` does not apply/);
  await expect(report('tt800', { bits: 8 })).rejects.toThrow(/^`bits` applies to data/);
  await expect(report(words, { seed: 1 })).rejects.toThrow(/^`seed` applies to a generator/);
  await expect(report('tt800', { seeding: 'python' })).rejects.toThrow(
    "`seeding: 'python'` is for",
  );
});

test.each([['minstd'], [words]])('progress rises to 1', async (source) => {
  const seen = [];
  await report(source, { limit, onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([seen.length > 2, seen[0] >= 0, seen.at(-1)]).toEqual([true, true, 1]);
});

test('a signal stops a battery, a proof and a stream that has stalled', async () => {
  const stopped = (source, options) =>
    expect(report(source, { signal: AbortSignal.timeout(20), ...options })).rejects.toThrow(
      /abort/i,
    );
  await stopped('lm', { battery: 'matsumoto-kurita' });
  await stopped({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) });
  const controller = new AbortController();
  const stages = new Set();
  const onProgress = (fraction, stage) => stages.add(stage) && fraction > 0 && controller.abort();
  await stopped('mt19937', { signal: controller.signal, onProgress });
  expect([...stages]).toEqual(['proving']);
});
