import { rank } from '@prng/gf2/algebra';
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { rankOf } from '../src/counting/rank.js';
import { runTests, testStream } from '../src/index.js';
import { countXorWeights } from '../src/tests/bits/xor-weights.js';
import { borrowLessWeyl, laggedTops, ranq2, wangCounter } from './subtle.js';

async function deep(stream, options = {}) {
  const trials = [];
  for await (const trial of testStream(stream, { battery: 'deep', ...options })) trials.push(trial);
  return trials.at(-1);
}

const failing = ({ results }) => [
  ...new Set(results.filter(({ verdict }) => verdict === 'fail').map(({ test }) => test)),
];

test('the rank is that of exact elimination', () => {
  const words = goodWords('rank', 5 * 90).map((word, i, all) =>
    i >= 350 ? all[i - 350] ^ all[i - 345] : word,
  );
  const rows = Array.from({ length: 90 }, (_, row) =>
    [...words.subarray(5 * row, 5 * row + 5)].reduce(
      (sum, word) => (sum << 32n) | BigInt(word),
      0n,
    ),
  );
  expect([rankOf(Int32Array.from(words), 5), rank(rows)]).toEqual([70, 70]);
});

test.each([32, 64])('xor weights of %i bits are counted as by hand', (bits) => {
  const words = goodWords('xor', 10_000);
  const values = bits > 32 ? new BigUint64Array(words.buffer) : Array.from(words, BigInt);
  const weights = [...values]
    .slice(8)
    .map((value, i) => (value ^ values[i + 4]).toString(2).replaceAll('0', '').length);
  const sumOf = (term) => weights.reduce((sum, weight) => sum + term(weight), 0);
  const cut = bits > 32 ? 20 : 7;
  expect([...countXorWeights({ words, bits }).subarray(6, 9)]).toEqual([
    sumOf((w) => w),
    sumOf((w) => w * w),
    sumOf((w) => Number(w <= cut)),
  ]);
});

test.each([
  [4294957665n, [17n, 31n, 8n]],
  [4294967118n + 1n, [13n, 7n, 17n]],
])(
  'linear sums of bits are structure by default, and a failure in deep',
  async (multiplier, shifts) => {
    const values = ranq2(4096, multiplier, shifts);
    expect(runTests(values)).toMatchObject({ verdict: 'pass', structure: [{ kind: 'rank' }] });
    expect(failing((await deep({ batches: [values] })).result)).toEqual(['binary-rank']);
  },
);

test.each([
  [[2281, 1252], 8192, () => laggedTops(8192, 2281, 1252, -1), undefined],
  [[9689, 5502], 2 ** 15, () => laggedTops(2 ** 15, 9689, 5502, 1), undefined],
  [[110503, 53719], 2 ** 18, () => laggedTops(2 ** 18, 110503, 53719, 1, 0x9e3779b9), true],
  [[43, 22], 256, () => borrowLessWeyl(256), true],
])('the lags %j are named within %i values', async (lags, _count, make, hasCounter) => {
  const values = make();
  const { verdict, structure } = runTests(values, { only: 'lagged-sums', bits: 32 });
  expect([verdict, structure[0].lags, structure[0].hasCounter, structure[0].holdsFor]).toEqual([
    'pass',
    lags,
    hasCounter,
    undefined,
  ]);
  expect((await deep({ batches: [values], bits: 32 })).result.verdict).toBe('fail');
});

test("a counter under Wang's hash fails by its xor weights", () => {
  expect(failing(runTests(wangCounter(2 ** 19), { only: 'xor-weights' }))).toEqual(['xor-weights']);
});

test('half-words that are too even fail', () => {
  const words = goodWords('even', 2 ** 19).map((word, i) =>
    i % 8 ? word : Math.imul(i / 8, 0x9e3779b9),
  );
  const [{ verdict, left }] = runTests(words, { only: 'half-words' }).results;
  expect([verdict, left < 1e-10]).toEqual(['fail', true]);
});

test('a gross flaw is told before the rest is read', () => {
  const events = [];
  let calls = 0;
  const onEarlyFailures = (failures) => events.push([failures.length > 0, calls]);
  runTests(() => (++calls % 7) / 7, { limit: 2 ** 17, battery: 'quick', onEarlyFailures });
  runTests(goodWords('early', 10_000), { onEarlyFailures });
  expect(events).toEqual([[true, 65536]]);
});
