import { goodWideWords } from '@prng/test-kit/good-source';
import { inspectLog } from '@prng/test-kit/logs';
import { sampleOf } from '@prng/test-kit/variates';
import { workbook } from '@prng/test-kit/workbooks';
import { runBattery } from '@prng/verdict';
import { describe, expect, test } from 'vitest';
import { read, valuesOf } from './reading.js';
import { rows, wrapped } from './writers.js';

const dice = valuesOf('dice', 1, 400);
const other = valuesOf('dice', 2, 450);
const words = valuesOf('words', 1, 400);
const hex = wrapped(
  words.map((word) => word.toString(16).padStart(8, '0')),
  8,
  '',
);
const clean = async (values, options = {}) =>
  (await runBattery(values, { battery: 'quick', ...options })).results;
const numbered = rows(dice, (face, i) => `${i + 1},${face}`);

const FILES = [
  [
    'a row of totals',
    dice,
    `throw,value\n${numbered}\nTotal,1406\nMean,3.5\n`,
    /as a summary: "Total,1406", "Mean,3.5"/,
    { column: 'value' },
  ],
  [
    'a row of units',
    dice,
    `throw,value\n(no.),(pips)\n${numbered}`,
    /column "value".*"\(no.\),\(pips\)"/,
    { column: 'value' },
  ],
  [
    'two rows of titles',
    dice,
    `Red,Blue\npips,dots\n${rows(dice, (face, i) => `${face},${other[i]}`)}`,
    /column "Red"/,
    { column: '1' },
  ],
  [
    'a banner with a date, and a footer',
    dice,
    `*** dice log ***\n2026-03-01 10:00\nready\n${dice.join('\n')}\n\n400 rolls in all\ndone`,
    /"2026-03-01 10:00".*"400 rolls in all", "done"/,
  ],
  [
    'a serial log',
    words,
    `=====\n noise test\n=====\nSTATUS: 0x05\ngo:\n\n${hex}\n\nfinished!\n`,
    /"STATUS: 0x05".*"finished!"/,
  ],
  [
    'a fence',
    dice,
    `My 400 rolls:\n\n\`\`\`\n${wrapped(dice, 20, ' ')}\n\`\`\`\n12 of them fell off\n`,
    /"My 400 rolls:".*"12 of them fell off"/,
  ],
  ['JSON in a fence', dice, `\`\`\`json\n${JSON.stringify(dice)}\n\`\`\``, /JSON/],
  [
    'a table in Markdown',
    dice,
    `| throw | value |\n|---|---|\n${rows(dice, (face, i) => `| ${i + 1} | ${face} |`)}`,
    /column "value"/,
  ],
  [
    'a column that ends first',
    dice,
    `Red,Blue\n${rows(other, (face, i) => `${dice[i] ?? ''},${face}`)}`,
    /empty from line 402/,
    { column: 'Red' },
  ],
  [
    'bars in a cell',
    dice,
    `day,faces,boost\n${rows(dice.slice(0, 80), (_, i) => `1/${i}/2020,${dice.slice(5 * i, 5 * i + 5).join('|')},2X`)}`,
    /split at commas/,
    { column: 'faces' },
  ],
];

describe.each(FILES)('%s', (_name, values, text, notes, options = {}) => {
  test('gives the figures of its values, and says what was passed over', async () => {
    const expected = await clean(values === words ? Uint32Array.from(words) : values);
    for (const [contents, piece] of [
      [text],
      [text.replaceAll('\n', '\r\n'), 7],
      [Buffer.from(`\ufeff${text}`, 'utf16le'), 333],
    ]) {
      const result = await read(contents, options, piece);
      expect(result.notes.join(' ')).toMatch(notes);
      expect(result.results).toEqual(expected);
    }
  });
});

test('the footer of a long file is found too, and a fault in the middle is not passed over', async () => {
  const many = valuesOf('dice', 3, 60_000);
  expect((await read(`${many.join('\n')}\nend of run\n`, {}, 5000)).results).toEqual(
    await clean(many),
  );
  await expect(read(`${many.join('\n')}\nend of run\n4\n`)).rejects.toThrow(/line 60001: "end/);
  await expect(read(`${dice.join('\n')}\nNaN`)).rejects.toThrow(/line 401: "NaN"/);
});

describe('a workbook', () => {
  const log = [
    ['day', 'face'],
    ...dice.map((face, i) => [
      new Date(864e5 * (19_000 + ((i * i) % 97))),
      i % 2 ? face : String(face),
    ]),
  ];

  test('gives its numbers, also those stored as text, and not its dates', async () => {
    expect((await read(workbook({ Log: log, Spare: [] }))).results).toEqual(await clean(dice));
  });

  test('with several sheets needs one named', async () => {
    const both = workbook({ Log: log, More: other.map((face) => [face]) });
    await expect(read(both)).rejects.toThrow(/choose "Log" or "More" with `sheet`/);
    for (const sheet of ['more', '2'])
      expect((await read(both, { sheet })).results).toEqual(await clean(other));
    await expect(read('1\n2', { sheet: '1' })).rejects.toThrow(/only to an .xlsx/);
  });
});

describe('UUIDs', () => {
  const halves = goodWideWords('uuids', 400).map((word) => word >> 3n);
  const uuidsOf = (version) =>
    Array.from({ length: 200 }, (_, i) => {
      const bits = [...halves.subarray(2 * i, 2 * i + 2)]
        .map((half) => half.toString(2).padStart(61, '0'))
        .join('');
      const all = BigInt(
        `0b${bits.slice(0, 48)}${version.toString(2).padStart(4, '0')}${bits.slice(48, 60)}10${bits.slice(60)}`,
      );
      return all
        .toString(16)
        .padStart(32, '0')
        .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    });

  test.each([
    ['a list', (uuids) => uuids.join('\n').toUpperCase()],
    ['JSON', JSON.stringify],
    ['a table', (uuids) => `id,uuid\n${rows(uuids, (uuid, i) => `${i},${uuid}`)}`],
  ])('in %s are judged on their free bits', async (_name, write) => {
    expect((await read(write(uuidsOf(4)))).results).toEqual(await clean(halves, { bits: 61 }));
  });

  test('of versions 1 and 7 are said to be clocks', async () => {
    await expect(read(uuidsOf(1).join('\n'))).rejects.toThrow(
      /version 1, which are made of a clock/,
    );
    expect((await read(uuidsOf(7).join('\n'))).notes[0]).toMatch(
      /version 7, which begin with a clock/,
    );
    await expect(read(uuidsOf(4).with(9, uuidsOf(7)[0]).join('\n'))).rejects.toThrow(/line 10/);
  });
});

test.each([100, 200])('%i spins are of 0 to 36', async (count) => {
  for (let seed = 0; seed < 10; seed++) {
    const spins = sampleOf(`spins ${seed}`, count, (u) => Math.floor(37 * u()));
    expect((await runBattery(spins, { only: 'frequency' })).notes[0]).toContain('from 0 to 36');
  }
});

describe('a handful of whole states', () => {
  const statesOf = (a, c, m, count) => {
    let x = 12345n % m;
    return Array.from({ length: count }, () => {
      x = (a * x + c) % m;
      return x;
    });
  };

  test.each([
    [2718n, 77n, 10007n],
    [16807n, 0n, 2n ** 31n - 1n],
    [65539n, 0n, 2n ** 31n],
    [6364136223846793005n, 1n, 2n ** 64n],
  ])('settles %s x + %s mod %s', async (a, c, m) => {
    const { structure } = await inspectLog(statesOf(a, c, m, 12));
    expect(structure).toMatchObject([
      { multiplier: String(a), increment: String(c), modulus: String(m) },
    ]);
  });

  test('says how many more it needs, and claims nothing of other values', async () => {
    expect(await inspectLog(statesOf(2718n, 77n, 10007n, 4))).toMatchObject({
      structure: [],
      reasons: { period: expect.stringContaining('3 more') },
    });
    expect(await inspectLog(words.slice(0, 9))).toMatchObject({
      structure: [],
      reasons: { period: expect.stringContaining('no recurrence') },
    });
  });
});

test('a table whose values are all missing is not judged on its row numbers', async () => {
  const rows = Array.from({ length: 200 }, (_, i) => `${i + 1},`);
  await expect(read(['id,roll', ...rows].join('\n'))).rejects.toThrow(/column "roll" is empty/);
});

test.each([
  [
    'its label in a later cell',
    `value,id\n${dice.map((face, i) => `${face},${i}`).join('\n')}\n4,Mean`,
  ],
  ['a fence', `~~~\nid,value\n${dice.map((face, i) => `${i},${face}`).join('\n')}\nMean,4\n~~~`],
])('a closing summary with %s is not taken for a value', async (_name, text) => {
  expect((await read(text, { column: 'value' })).results).toEqual(await clean(dice));
});
