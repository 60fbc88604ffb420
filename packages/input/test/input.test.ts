import { mt19937 } from '@prng/tgfsr';
import { runBattery } from '@prng/verdict';
import { expect, test } from 'vitest';
import { readNumbers } from '../src/index.js';
import { rows, wrapped } from './writers.js';

const words = mt19937(1).fill(new Uint32Array(600));
const wide = new BigUint64Array(mt19937(2).fill(new Uint32Array(1200)).buffer);
const integers = [...words];
const reals = integers.map((word) => (word / 2 ** 32).toFixed(6));
const bits = integers.map((word) => word >>> 31);

async function read(contents, options = {}) {
  return runBattery(await readNumbers(Buffer.from(contents), options), options);
}

const EXPECTED = {
  integers: await runBattery(words),
  reals: await runBattery(reals.map(Number)),
  wide: await runBattery(wide),
  bits: await runBattery(bits),
};

test.each([
  ['a list', 'integers', integers.join('\n')],
  ['one line', 'integers', integers.join(', ')],
  ['rows of ten', 'integers', wrapped(integers, 10, ', ')],
  ['rows with spaces', 'reals', wrapped(reals, 3, '  ')],
  ['hexadecimal', 'integers', rows(integers, (x) => `0x${x.toString(16)}`)],
  [
    'a title and comments',
    'reals',
    `# made today\n\nRandom values\n${rows(reals, (x) => `${x} # ok`)}\n`,
  ],
  ['a byte-order mark and CRLF', 'reals', `\ufeff${reals.join('\r\n')}\r\n`],
  ['UTF-16', 'reals', Buffer.from(`\ufeff${reals.join('\r\n')}`, 'utf16le')],
  ['decimal commas', 'reals', rows(reals, (x) => x.replace('.', ','))],
  ['thousands marks', 'integers', rows(integers, (x) => x.toLocaleString('en'))],
  [
    'spaces between thousands',
    'integers',
    rows(integers, (x) => x.toLocaleString('en').replaceAll(',', ' ')),
  ],
  ['CSV with one numeric column', 'reals', `name,u\n${rows(reals, (x) => `"a, b",${x}`)}`],
  [
    'CSV by title',
    'reals',
    `Export\nid,Value\n${rows(reals, (x, i) => `${i},${x}`)}`,
    { column: 'value' },
  ],
  ['TSV by number', 'integers', rows(integers, (x, i) => `${i}\t${x}`), { column: '2' }],
  [
    'semicolons in Latin-1',
    'reals',
    Buffer.from(
      `sep=;\nNr;Größe\n${rows(reals, (x, i) => `${i};${x.replace('.', ',')}`)}`,
      'latin1',
    ),
    { column: 'Größe' },
  ],
  ['a numeric title', 'reals', `,0\n${rows(reals, (x, i) => `${i},${x}`)}`, { column: '0' }],
  ['JSON', 'reals', JSON.stringify(reals.map(Number), null, 2)],
  ['JSON strings', 'integers', JSON.stringify(integers.map(String))],
  [
    'JSON records',
    'integers',
    JSON.stringify(integers.map((x, id) => ({ id, x }))),
    { column: 'x' },
  ],
  ['JSON in an object', 'integers', JSON.stringify({ seed: 1, data: integers })],
  ['ASCII bits', 'bits', wrapped(bits, 60, '')],
  [
    'dieharder',
    'integers',
    `#====\n# generator\ntype: d\ncount: 600\nnumbit: 32\n${rows(integers, (x) => String(x).padStart(10))}\n`,
  ],
  ['raw words', 'integers', Buffer.from(words.buffer)],
  [
    'big-endian words',
    'integers',
    Buffer.from(words.slice().buffer).swap32(),
    { inputFormat: 'raw32be' },
  ],
  ['64-bit words', 'wide', Buffer.from(wide.buffer), { inputFormat: 'raw64' }],
  ['64-bit integers in decimal', 'wide', wide.join('\n')],
  ['64-bit integers in hexadecimal', 'wide', rows([...wide], (x) => `0x${x.toString(16)}`)],
  ['64-bit integers in JSON', 'wide', `{ "title": "no. 12345678901234567890", "data": [${wide}] }`],
])('%s', async (_name, kind, contents, options) => {
  const { results, notes } = await read(contents, options);
  expect(notes[0]).toMatch(/^Read 600 values as /);
  expect(results).toEqual(EXPECTED[kind].results);
});

test('raw bytes and 16-bit words', async () => {
  expect((await read(Buffer.from(words.buffer), { inputFormat: 'raw8' })).results).toEqual(
    (await runBattery(new Uint8Array(words.buffer))).results,
  );
  const { results, notes } = await read(Buffer.from(words.buffer).subarray(0, 2399), {
    inputFormat: 'raw16',
  });
  expect(results).toEqual((await runBattery(new Uint16Array(words.buffer, 0, 1199))).results);
  expect(notes.at(-1)).toMatch(/1 byte, is left at the end/);
});

const spoiled = (values, at, bad) => values.map((value, i) => (i === at ? bad : value));
const table = (values) => `id,value\n${rows(values, (x, i) => `${i},${x}`)}`;

test.each([
  ['a word', spoiled(reals, 41, 'oops').join('\n'), /line 42: "oops" is not a number/],
  ['a damaged first number', spoiled(reals, 0, '0.12x').join('\n'), /line 1: "0.12x"/],
  ['NaN first', spoiled(reals, 0, 'NaN').join('\n'), /line 1: "NaN"/],
  ["a spreadsheet's error", spoiled(reals, 7, '#DIV/0!').join('\n'), /line 8: "#DIV\/0!"/],
  ['a stray comma', spoiled(reals, 7, '0,5').join('\n'), /line 8: "0,5"/],
  ['a real above 1', spoiled(reals, 9, '1.5').join('\n'), /line 10, value 10: 1.5 is outside/],
  ['a gap in a line', spoiled(integers, 9, '').join(','), /a value is missing/],
  [
    'a word in the first row',
    table(spoiled(reals, 0, 'about 3')),
    /line 2: "about 3"/,
    { column: 'value' },
  ],
  [
    'an empty cell',
    table(spoiled(reals, 5, '')),
    /line 7: a value is missing/,
    { column: 'value' },
  ],
  [
    'an extra cell',
    table(spoiled(reals, 5, '0,5')),
    /line 7: the row has 3 cells/,
    { column: 'value' },
  ],
  [
    'a word after a cell of two lines',
    `note,u\n\n"a\nb",0.5\n${rows(spoiled(reals, 2, 'x'), (x) => `c,${x}`)}`,
    /line 7: "x"/,
  ],
  [
    'several columns',
    `id,a,b\n${rows(reals, (x, i) => `${i},${x},${bits[i]}`)}`,
    /choose "a" or "b" with `column`$/,
  ],
  ['an unknown column', table(reals), /no column "x"/, { column: 'x' }],
  [
    'ambiguous commas',
    rows(integers, (x, i) => `${i};${1 + (x % 9)},${100 + (x % 900)}`),
    /decimal comma or a thousands mark/,
    { column: '2' },
  ],
  [
    'an unclosed quote',
    `note,u\n${rows(reals, (x, i) => `${i === 550 ? '"' : ''}a,${x}`)}`,
    /line 552: a quote is opened/,
  ],
  ['cut JSON', JSON.stringify(integers).slice(0, -5), /cut short/],
  ['a bad bit', `${wrapped(bits, 60, '')}\n0120`, /line 11: "2" is not a bit/],
  ['text declared raw', integers.join('\n'), /it is text/, { inputFormat: 'raw32' }],
  ['an archive', Buffer.concat([Buffer.from('1f8b08', 'hex'), Buffer.from(words.buffer)]), /gzip/],
  ['nothing', '', /empty/],
])('%s is an error', async (_name, contents, message, options) => {
  await expect(read(contents, options)).rejects.toThrow(message);
});

test('a bad value far into a file has its own line, in a list and in one long line', async () => {
  const dice = spoiled(
    [...mt19937(2).fill(new Uint32Array(200_000))].map((x) => 1 + (x % 6)),
    150_000,
    7,
  );
  const range = { min: 1, max: 6 };
  await expect(read(`throws\n${dice.join('\n')}`, { range })).rejects.toThrow(
    /line 150002, value 150001: 7 is outside the range 1:6/,
  );
  await expect(read(dice.join(' '), { range })).rejects.toThrow(/line 1, value 150001: 7/);
});
