// Files whose values are not one plain stream: orders, draws, tokens, dumps with stuck bits, and archives.
import { gzipSync } from 'node:zlib';
import { pcg32 } from '@prng/lcg';
import { workbook } from '@prng/test-kit/workbooks';
import { describe, expect, test } from 'vitest';
import { contentsOf, read, valuesOf } from './reading.js';
import { groups, npy, rows } from './writers.js';

const dice = valuesOf('dice', 1, 300);
const standard = { battery: 'standard' };
const bytesOf = (seed, count) =>
  Uint8Array.from(valuesOf('words', seed, count), (word) => word >>> 24);

/** The numbers 1 to `count`, in the order of some keys. */
function orderOf(seed, count, keyOf = (u) => u) {
  const keys = valuesOf('words', seed, count).map((word, i) => keyOf(word / 2 ** 32, i / count));
  return keys.map((_, i) => i + 1).sort((a, b) => keys[a - 1] - keys[b - 1]);
}

describe('one order of some numbers', () => {
  test('is tested as that', async () => {
    const { verdict, explanation } = await read(orderOf(1, 366).join('\n'));
    expect(verdict).toBe('pass');
    expect(explanation).toMatch(/only that order is tested/);
  });

  test('fails if it is poorly mixed', async () => {
    const order = orderOf(1, 366, (u, place) => u + 2 * place);
    expect((await read(order.join('\n'))).verdict).toBe('fail');
  });

  test('fails as independent draws of a declared range', async () => {
    const options = { ...standard, range: { min: 1, max: 366 } };
    expect((await read(orderOf(1, 366).join('\n'), options)).verdict).toBe('fail');
  });

  test.each([
    ['an LCG', 1024, (x) => (421 * x + 77) % 1024],
    ['an LFSR', 1023, (x) => (x >> 1) ^ (x & 1 ? 0x240 : 0)],
  ])('is not what the whole period of %s is', async (_name, period, next) => {
    const values = [1];
    while (values.length < period) values.push(next(values.at(-1)));
    expect(new Set(values).size).toBe(period);
    const { verdict, explanation } = await read(values.join('\n'), standard);
    expect([verdict, explanation]).toEqual(['fail', undefined]);
  });
});

test('the rows of a NumPy array are draws, as those of a table are', async () => {
  const draws = Array.from({ length: 400 }, (_, seed) => orderOf(seed, 49).slice(0, 6));
  const ofArray = await read(npy('|u1', '400, 6', Uint8Array.from(draws.flat())));
  const ofTable = await read(rows(draws, (row) => row.join(' ')));
  expect(ofArray.explanation).toMatch(/draws of 6, without replacement/);
  expect(ofArray.results).toEqual(ofTable.results);
});

test('a float32 is known by its shortest decimal, whichever way a tie was rounded', async () => {
  const shortest = (single) =>
    [6, 7, 8, 9]
      .map((digits) => Number(single.toPrecision(digits)))
      .find((x) => Math.fround(x) === single);
  const angles = valuesOf('reals', 1, 3000).map((u) => shortest(Math.fround(360 * u)));
  // 230.140625, as NumPy prints it.
  const text = [230.14062, ...angles].join('\n');
  const { verdict, notes } = await read(text, { ...standard, expect: 'uniform:min=0,max=360' });
  expect(notes.join()).toMatch(/in floating point/);
  expect(verdict).toBe('pass');
});

describe('UUIDs', () => {
  const hex = groups([...bytesOf(1, 16 * 300)], 16).map((bytes) =>
    Buffer.from(bytes).toString('hex'),
  );
  const uuid = (digits, version) =>
    digits.replace(
      /(.{8})(.{4}).(.{3}).(.{3})/,
      `$1-$2-${version}$3-${'89ab'[Number.parseInt(digits[16], 16) % 4]}$4-`,
    );

  test.each([
    ['plain', (text) => text],
    ['bare', (text) => text.replaceAll('-', '')],
    ['in braces', (text) => `{${text.toUpperCase()}}`],
  ])('are all read when they are %s', async (_name, written) => {
    const report = await read(rows(hex, (digits) => written(uuid(digits, 4))));
    expect([report.verdict, report.read.values]).toEqual(['pass', 300]);
    expect(report.notes[0]).toMatch(/UUIDs of version 4/);
  });

  test('of version 7 are their last 32 bits, since a counter may take the others', async () => {
    const counted = hex.map((digits, i) => i.toString(16).padStart(24, '0') + digits.slice(24));
    const { values } = await contentsOf(rows(counted, (digits) => uuid(digits, 7)));
    expect(values.map(Number)).toEqual(hex.map((digits) => Number.parseInt(digits.slice(24), 16)));
  });
});

test('passwords are read as their 94 symbols, commas, quotes and # among them', async () => {
  const symbols = valuesOf('words', 1, 3200).map((word) => String.fromCharCode(33 + (word % 94)));
  const { values } = await contentsOf(rows(groups(symbols, 16), (row) => row.join('')));
  expect(values).toEqual(symbols);
});

describe('a binary dump', () => {
  const dump = (change) => bytesOf(1, 8000).map(change);

  test.each([
    ['bit 3 of every byte is always 0', (byte) => byte & ~8],
    ['bit 7 of every byte is always 1', (byte) => byte | 128],
    ['bit 0 of byte 1 in every 2 is always 1', (byte, i) => byte | (i % 2)],
    ['bit 7 of byte 3 in every 4 is always 1', (byte, i) => (i % 4 === 3 ? byte | 128 : byte)],
    ['bit 2 of byte 5 in every 8 is always 0', (byte, i) => (i % 8 === 5 ? byte & ~4 : byte)],
  ])('has as its first reason that %s', async (finding, change) => {
    const { summary } = await read(dump(change), standard);
    expect(summary.reasons[0]).toContain(finding);
  });

  test('of negative words has a top bit of 1', async () => {
    const words = Int32Array.from(valuesOf('words', 1, 2000), (word) => word | (1 << 31));
    const options = { range: { min: -(2 ** 31), max: 2 ** 31 - 1 }, only: 'bit-bias' };
    const { results } = await read(words.join('\n'), options);
    expect(results[0].evidence).toMatch(/bit 31 was 1 in all/);
  });

  test('of bell-shaped bytes is not uniform, and follows no recurrence', async () => {
    const rng = pcg32(1);
    const bell = () =>
      110 + rng.fill(new Uint32Array(6)).reduce((sum, word) => sum + (word >>> 29), 0);
    const { summary, structure } = await read(dump(bell), standard);
    expect(summary.headline).toMatch(/not uniform/);
    expect(structure).toEqual([]);
  });
});

describe('gzip', () => {
  const members = groups(dice, 150).map((half) => gzipSync(`${half.join('\n')}\n`));

  test.each([1, 100, 2 ** 20])('gives all its members, in pieces of %i bytes', async (piece) => {
    expect((await contentsOf(Buffer.concat(members), {}, piece)).values).toEqual(dice);
  });

  test('is damaged if a member fails its CRC', async () => {
    const bytes = Buffer.concat(members);
    bytes[members[0].length - 8] ^= 1;
    await expect(contentsOf(bytes)).rejects.toThrow(/damaged/);
  });
});

describe('a workbook', () => {
  const Rolls = dice.map((face) => [face]);

  test('may have a chart as a sheet', async () => {
    expect((await contentsOf(workbook({ Chart: 'chart', Rolls }))).values).toEqual(dice);
  });

  test('with a formula that has no stored value is an error that says so', async () => {
    const sheet = [...Rolls, [{ formula: 'RANDBETWEEN(1,6)' }]];
    await expect(read(workbook({ sheet }))).rejects.toThrow(
      /A301 .* a formula with no stored value/,
    );
  });

  test('is damaged if a digit has changed in it', async () => {
    const bytes = Buffer.from(workbook({ Rolls }, 0));
    bytes.write('5', bytes.indexOf('<v>6</v>') + 3);
    await expect(read(bytes)).rejects.toThrow(/damaged: .*CRC/);
  });

  test('is not blamed for the low bits that a cell cannot hold', async () => {
    const wide = groups(valuesOf('words', 1, 1200), 2).map(([high, low]) => [high * 2 ** 32 + low]);
    const { verdict, notes } = await read(workbook({ wide }), standard);
    expect(verdict).toBe('pass');
    expect(notes.join()).toMatch(/only their top 32 bits/);
  });
});
