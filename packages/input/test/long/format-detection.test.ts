import { gzipSync } from 'node:zlib';
import { pcg32 } from '@prng/lcg';
import { runBattery } from '@prng/verdict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INPUT_FORMATS } from '../../src/format-names.js';
import { TEXT_FORMATS } from '../../src/formats/text-formats.js';
import { read, valuesOf } from '../reading.js';
import { groups, npy, rows, WRITERS } from '../writers.js';

describe.each(Object.entries(WRITERS))('%s', (kind, writers) => {
  test.each(writers)('%s gives the figures of the plain array', async (_name, write, options) => {
    const cases = fc.tuple(
      fc.nat(),
      fc.integer({ min: 50, max: 150 }),
      fc.integer({ min: 500, max: 9000 }),
    );
    const property = fc.asyncProperty(cases, async ([seed, eights, piece]) => {
      const good = valuesOf(kind, seed, 8 * eights);
      // Each value is given twice, and near the end one stands for long, which a dump shows as a star.
      const bad = good.map((_, i) => good[Math.min(i >> 1, 4 * eights - 30)]);
      for (const values of [good, bad]) {
        const { results, verdict } = await read(write(values), options, piece);
        expect(results).toEqual((await runBattery(values, { battery: 'quick' })).results);
        expect(verdict === 'fail').toBe(values === bad);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 2, endOnFailure: true });
  });
});

test('every text format can be declared', () => {
  expect(INPUT_FORMATS).toEqual(expect.arrayContaining(TEXT_FORMATS.flatMap(({ names }) => names)));
});

const reals = valuesOf('reals', 1, 5000);
const words = valuesOf('words', 1, 600);
const raw = Buffer.from(Uint32Array.from(words).buffer);
const spoiled = (lines, changes) => rows(lines, (line, i) => changes[i + 1] ?? line);
const named = ['name,u', ...reals.map((u) => `a,${u}`)];

test.each([
  ['a German spreadsheet error', spoiled(reals, { 51: '#NV' }), /line 51: "#NV"/],
  ['one in the first line', spoiled(reals, { 1: '#WERT!' }), /line 1: "#WERT!"/],
  ['one in a table', spoiled(named, { 9: 'a,#NV' }), /line 9: "#NV"/],
  [
    'two stray quotes',
    spoiled(named, { 1001: '"a,0.5', 3001: 'a",0.5' }),
    /line 1001: a stray quote/,
  ],
  ['two that open', spoiled(named, { 1001: '"a,0.5', 3001: '"a,0.5' }), /line 1001: .*quote/],
  [
    'a stray quote in the head',
    spoiled(named, { 11: '"a,0.5', 13: 'a",0.5' }),
    /line 11: a stray quote/,
  ],
  [
    'a slip among symbols',
    `${valuesOf('coins', 1, 600)
      .map((coin) => 'HT'[coin])
      .join('')}X`,
    /"X" is not one of/,
  ],
  [
    'a missing value among words',
    spoiled(valuesOf('coins', 1, 600).map(Boolean), { 7: 'NA' }),
    /line 7: "NA"/,
  ],
  [
    'a bad digit',
    spoiled(
      words.map((word) => word.toString(16)),
      { 7: '12g4' },
    ),
    /line 7: "12g4"/,
  ],
  [
    'a lost row number',
    spoiled(
      groups(words, 6).map((row, i) => `${i} ${row.join(' ')}`),
      { 50: '7 8' },
    ),
    /line 50: .*number 49/,
  ],
  [
    'a lost line of a dump',
    WRITERS.words[6][1](words).split('\n').toSpliced(40, 1).join('\n'),
    /line 41: the offset/,
  ],
  ['two lists', JSON.stringify({ a: words, b: words }), /choose a or b/],
  ['a second list beyond the head', JSON.stringify({ a: reals, b: words }), /choose a or b/],
  [
    'a record without the value',
    spoiled(
      reals.map((u) => `{"u": ${u}}`),
      { 9: '{"v": 1}' },
    ),
    /line 9: a record lacks "u"/,
  ],
  ['a null', JSON.stringify({ a: [...words, null] }), /"null" is not a number/],
  ['deep JSON', '['.repeat(10 ** 6), /nested more than 100 deep/],
  ['a cut NumPy file', npy('<u4', 700, raw), /cut short/],
  ['complex numbers', npy('<c16', 150, raw), /astype/],
  ['a cut archive', gzipSync(raw).subarray(0, -20), /gzip archive is damaged/],
  ['an archive in an archive', gzipSync(gzipSync(raw)), /gzip archive inside/],
  ...Object.entries({
    bzip2: 'BZh91AY&SY',
    PNG: '\x89PNG',
    Parquet: 'PAR1',
    zip: 'PK\x03\x04',
  }).map(([name, start]) => [
    name,
    Buffer.concat([Buffer.from(start, 'latin1'), raw]),
    new RegExp(`it is an? ${name}`),
  ]),
  [
    'prose',
    'It was a fine day, and nobody had written any numbers down.\n'.repeat(3),
    /not a number|no column/,
  ],
])('%s is an error', async (_name, contents, message) => {
  await expect(read(contents)).rejects.toThrow(message);
});

test('skipped lines are counted, in a list and in a table', async () => {
  for (const lines of [reals, named]) {
    const { notes } = await read(spoiled(lines, { 9: '', 20: '', 30: '# a pause' }));
    expect(notes).toContain('Skipped 2 empty lines and 1 comment line.');
  }
});

test('a list that begins beyond the head is read whole', async () => {
  const { results } = await read(JSON.stringify({ about: 'x '.repeat(40_000), reals }));
  expect(results).toEqual((await runBattery(reals, { battery: 'quick' })).results);
});

test('the decimals of a number are digits', async () => {
  const digits = words.map((word) => word % 10);
  const { results } = await read(`3.${digits.join('')}\n`);
  expect(results).toEqual((await runBattery(digits, { battery: 'quick' })).results);
});

test.each([0, 16])(
  'words with two constant bytes, from bit %i, are no narrow values',
  async (shift) => {
    const stuck = Uint32Array.from(
      words,
      (word) => (word & ~(0xffff << shift)) | (0x55aa << shift),
    );
    expect((await read(Buffer.from(stuck.buffer), { battery: 'standard' })).verdict).toBe('fail');
  },
);

describe('draws', () => {
  function lottery(sorted, weightOf = () => 1) {
    const rng = pcg32(1);
    return Array.from({ length: 400 }, () => {
      const balls = new Set();
      while (balls.size < 6) {
        const ball = 1 + Math.floor(49 * rng.nextFloat());
        if (rng.nextFloat() < weightOf(ball)) balls.add(ball);
      }
      return sorted ? [...balls].sort((a, b) => a - b) : [...balls];
    });
  }

  test.each([true, false])('are tested by their counts alone (sorted: %s)', async (sorted) => {
    const draws = lottery(sorted);
    const { verdict, results, summary } = await read(rows(draws, (row) => row.join(' ')));
    const counts = Array.from(
      { length: 49 },
      (_, i) => draws.flat().filter((ball) => ball === i + 1).length,
    );
    const chiSquare = counts.reduce(
      (sum, count) => sum + (count - 2400 / 49) ** 2 / (2400 / 49),
      0,
    );
    expect(verdict).toBe('pass');
    expect(results.map(({ value }) => value)).toEqual([
      expect.closeTo(chiSquare),
      expect.closeTo((chiSquare * 48) / 43),
    ]);
    expect(summary.reasons[0]).toMatch(/draws of 6, without replacement/);
    expect(summary.headline).not.toContain('no flaw');
  });

  test('fail if some balls are heavy', async () => {
    const draws = lottery(true, (ball) => (ball % 7 ? 0.4 : 1));
    expect((await read(rows(draws, (row) => row.join(',')))).verdict).toBe('fail');
  });

  test('a counter that wraps round is none', async () => {
    const { explanation, verdict } = await read(rows(words, (_, i) => 1 + (i % 10)));
    expect([explanation, verdict]).toEqual([undefined, 'fail']);
  });
});
