import { minstd } from '@prng/lcg';
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { frequencyTest, generatorStream, testStream } from '../src/index.js';

async function trialsOf(stream, options) {
  const trials = [];
  for await (const trial of testStream(stream, { looks: true, ...options })) trials.push(trial);
  return trials;
}

const looksIn = (trials) => trials.filter(({ look }) => look);

test('looks come at growing lengths, however the stream is cut', async () => {
  const words = goodWords('looks', 2 ** 22 + 1);
  const cut = [
    words.subarray(0, 70_001),
    words.subarray(70_001, 2 ** 20 + 5),
    words.subarray(2 ** 20 + 5),
  ];
  for (const batches of [[words], cut]) {
    const trials = await trialsOf({ batches, isFinite: true }, { only: 'bit-bias' });
    expect(looksIn(trials).map(({ values }) => values)).toEqual([
      2 ** 12,
      2 ** 16,
      2 ** 20,
      2 ** 22,
    ]);
  }
});

test.each([
  ['has ended', 60_000, undefined],
  ['has reached its limit', 2 ** 17, 60_000],
])('a stream that %s before its scale is known has no look', async (_name, length, limit) => {
  const trials = await trialsOf(
    { batches: [goodWords('short', length)] },
    { only: 'pairs', limit },
  );
  expect(trials.map(({ values, look }) => [values, look])).toEqual([[60_000, undefined]]);
});

test('a look needs a p-value a thousand times smaller than the verdict does', async () => {
  // So many more than half of 4,096 tosses are 6.75 and 7.75 deviations: p = 1.5e-11 and 9e-15.
  const firstLookWith = async (excess) => {
    const tosses = Uint8Array.from({ length: 2 ** 17 }, (_, i) =>
      Number(i % 2 === 0 || i < 2 * excess),
    );
    const tests = [frequencyTest({ cells: 2, values: 4096 })];
    const [{ result, look }] = await trialsOf({ batches: [tosses], bits: 1 }, { tests });
    return [result.verdict, look.rejects];
  };
  expect(await firstLookWith(216)).toEqual(['fail', false]);
  expect(await firstLookWith(248)).toEqual(['fail', true]);
});

test('a generator has a look as soon as one of its tests has failed', async () => {
  const only = ['frequency', 'duplicates', 'spacings'];
  const trials = await trialsOf(generatorStream(minstd(1)), { only, limit: 2 ** 19 });
  const { result } = looksIn(trials)[3];
  expect(result.results.map(({ test: name, verdict }) => [name, verdict])).toEqual([
    ['frequency', 'pass'],
    ['duplicates', 'fail'],
  ]);
});
