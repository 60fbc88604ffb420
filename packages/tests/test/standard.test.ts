// Each statistic of the standard battery fails on good data into which its own flaw has been put.

import { GOOD_KINDS, goodFloats, goodWideWords, goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { runTests } from '../src/index.js';
import { expectHonestTails } from './tails.js';

const noise = goodWords('noise', 2 ** 20);

/** Good words, each of which `change` may alter, with the earlier ones already altered. */
function flawed(count, change) {
  const words = goodWords('flawed', count);
  for (let i = 0; i < count; i++) words[i] = change(words[i], i, words);
  return words;
}

const withBit = (word, bit, value) => (word & ~(1 << bit)) | ((value & 1) << bit);
const parity = (word) => (word >>> 0).toString(2).replaceAll('0', '').length;
const oneIn = (n, i) => noise[i] % n === 0;
const sumAtLags = (long, short) => (x, i, w) => (i < long ? x : w[i - long] + w[i - short]);

/** The top or the low bits of each word come from a congruence modulo 2^32. */
function congruentialBits(mask, shift) {
  let state = 1;
  return (x) => {
    state = Math.imul(state, 69069) + 1;
    return (x & ~mask) | ((state >>> shift) & mask);
  };
}

test.each([
  ['bit-bias', 'each bit', 4000, (x, i) => (oneIn(5, i) ? x | 0x800 : x), { bits: [11] }],
  ['bit-bias', 'all bits', 4000, (x, i) => x | (1 << noise[i]), {}],
  [
    'bit-cycles',
    'period',
    4000,
    (x, i) => withBit(x, 9, noise[i % 777]),
    { value: 777, bits: [9] },
  ],
  ['bit-cycles', 'agreement', 4000, (x, i) => (oneIn(2, i) ? withBit(x, 9, i >> 2) : x), {}],
  [
    'bit-dependence',
    'within a value',
    4000,
    (x, i) => (oneIn(5, i) ? withBit(x, 3, x >> 20) : x),
    { where: 'bits 3 and 20' },
  ],
  [
    'bit-dependence',
    'between neighbours',
    4000,
    (x, i, w) => (oneIn(5, i) ? withBit(x, 3, w[i - 1] >> 20) : x),
    { where: 'bit 20 then 3' },
  ],
  ['bit-dependence', 'redundant bits', 100, (x) => withBit(x, 0, parity(x >>> 1)), { value: 1 }],
  [
    'bit-recurrence',
    'least degree',
    200,
    (x, i, w) => (i < 32 ? x : withBit(x, 5, (w[i - 32] ^ w[i - 7]) >> 5)),
    { value: 32 },
  ],
  ['low-frequency', 'singles', 4000, (x) => withBit(x, 2, x ^ (x >> 1)), {}],
  ['low-frequency', 'pairs', 4000, (x, i, w) => withBit(x, 1, w[i - 1] ^ x), {}],
  [
    'low-frequency',
    'triples',
    4000,
    (x, i, w) => (i < 2 ? x : withBit(x, 1, w[i - 1] ^ w[i - 2])),
    {},
  ],
  [
    'low-weight',
    'N=2048',
    2 ** 19,
    (x, i, w) => (i % 2048 < 1024 ? x : withBit(x, 0, ~w[i - 1024])),
    {},
  ],
  [
    'low-weight',
    'N=256',
    2 ** 17,
    (x, i, w) => (i % 256 < 128 ? x : (x & ~3) | (w[i - 128] & 3)),
    {},
  ],
  ['residues', 'count', 200, (x) => x - (x % 13), { where: 'modulo 13' }],
  ['duplicates', 'count', 4000, (x, i, w) => (i % 500 === 499 ? w[noise[i] % i] : x), { value: 8 }],
  [
    'repeated-stretch',
    'length',
    100_000,
    (x, i, w) => (i >= 90_000 && i < 90_020 ? w[i - 77_777] : x),
    { value: 20 },
  ],
  ['spacings', 'whole values', 2 ** 14, congruentialBits(-1, 0), {}],
  ['spacings', 'top 16', 2 ** 15, congruentialBits(0xffff0000, 0), {}],
  ['spacings', 'low 16', 2 ** 15, congruentialBits(0xffff, 16), {}],
  ['spacings', 'low 8', 2 ** 18, congruentialBits(0xff, 24), {}],
  ['spacings', 'low 4', 2 ** 19, congruentialBits(0xf, 24), {}],
  ['spacings', 'batches', 2 ** 15, sumAtLags(127, 30), {}],
  [
    'coincidences',
    'top 16',
    20_000,
    (x, i, w) => (i > 5000 && oneIn(500, i) ? (w[i - 4827] & 0xffff0000) | (x & 0xffff) : x),
    { where: 'lag 4827' },
  ],
  [
    'coincidences',
    'low 16',
    20_000,
    (x, i, w) => (i > 5000 && oneIn(500, i) ? (x & 0xffff0000) | (w[i - 4827] & 0xffff) : x),
    { where: 'lag 4827' },
  ],
])('%s, %s', (only, part, count, change, expected) => {
  const { results } = runTests(flawed(count, change), { only, bits: 32 });
  const own = results.find(({ setting, statistic }) => `${setting} ${statistic}`.includes(part));
  expect(own).toMatchObject({ verdict: 'fail', ...expected });
});

test('values that never repeat, or never at some lag, fail too', () => {
  const keys = goodWords('drawn', 1000);
  const drawn = [...keys.keys()].sort((a, b) => keys[a] - keys[b]).slice(0, 400);
  expect(runTests(drawn, { range: { min: 0, max: 999 }, only: 'duplicates' }).verdict).toBe('fail');
  const dice = flawed(600, (x, i, w) => (i < 7 ? x % 6 : (w[i - 7] + 1 + (x % 5)) % 6));
  expect(
    runTests(dice, { range: { min: 0, max: 5 }, only: 'coincidences' }).results[1],
  ).toMatchObject({ verdict: 'fail', where: 'lag 7' });
});

test('a recurrence above degree 32 is structure, and no failure', () => {
  const change = (x, i, w) => (i < 33 ? x : withBit(x, 5, (w[i - 33] ^ w[i - 13]) >> 5));
  expect(runTests(flawed(200, change), { only: 'bit-recurrence' })).toMatchObject({
    verdict: 'pass',
    structure: [{ kind: 'linear', degree: 33, bits: [5] }],
  });
});

test('a long recurrence is found in the top bit, and in all that share it', () => {
  const mask = 0x80000100;
  const change = (x, i, w) => (i < 4423 ? x : (x & ~mask) | ((w[i - 4423] ^ w[i - 271]) & mask));
  expect(runTests(flawed(10_000, change), { only: 'bit-recurrence' }).structure).toEqual([
    { kind: 'linear', degree: 4423, bits: [8, 31] },
  ]);
});

test('a cycle fails, and is named with its length and its start', () => {
  const { verdict, structure } = runTests(
    flawed(70_000, (x, i, w) => (i < 5000 + 1234 ? x : w[i - 1234])),
  );
  expect([verdict, structure]).toEqual(['fail', [{ kind: 'cycle', length: 1234, start: 5000 }]]);
});

test.each([0n, 31n, 32n, 63n])('bit %d of 64 is read exactly, in any container', (bit) => {
  const values = goodWideWords('wide', 300).map((x, i) => (i % 4 ? x | (1n << bit) : x));
  for (const source of [values, [...values]]) {
    expect(runTests(source, { bits: 64, only: 'bit-bias' }).results[0].bits).toEqual([Number(bit)]);
  }
});

test('both halves of a 64-bit value are tested, and against each other', () => {
  const lagged = flawed(2 ** 14, sumAtLags(55, 24));
  const failing = (join) =>
    runTests(
      BigUint64Array.from(lagged, (x, i) => join(BigInt(x), BigInt(noise[i]))),
      { bits: 64 },
    )
      .results.filter(({ verdict }) => verdict === 'fail')
      .map(({ test: name, setting }) => `${name} ${setting}`)
      .join();
  expect(failing((weak, good) => (weak << 32n) | good)).toMatch(/spacings high half/);
  expect(failing((weak, good) => (good << 32n) | weak)).toMatch(/spacings low half/);
  expect(failing((_, good) => (good << 32n) | good)).toMatch(/bit-dependence/);
});

test('residues are of the whole value, in any range', () => {
  const multiples = goodFloats('residues', 100).map((u) => 3 * Math.floor((u * 1e12) / 3));
  expect(runTests(multiples, { range: { min: 0, max: 1e12 }, only: 'residues' }).verdict).toBe(
    'fail',
  );
});

test('it starts with the statistics of quick', () => {
  const values = goodWords('order', 5000);
  const quick = runTests(values, { battery: 'quick' }).results;
  expect(runTests(values).results.slice(0, quick.length)).toEqual(quick);
});

test.each(Object.keys(GOOD_KINDS))('its tails are honest on 100 %s', (kind) => {
  const { make, options } = GOOD_KINDS[kind];
  expectHonestTails(
    Array.from({ length: 20 }, (_, seed) => runTests(make(`${kind} ${seed}`, 100), options)),
  );
});

test('a test that is asked for by name, and does not apply to the values, is skipped', () => {
  const dice = goodWords('dice', 500).map((word) => word % 6);
  expect(runTests(dice, { only: 'carries', range: { min: 0, max: 5 } }).results).toMatchObject([
    { test: 'carries', verdict: 'skipped', reason: expect.stringContaining('does not apply') },
  ]);
});
