// The law that what a function returns is judged as a file of those values is.
import { runBattery } from '@prng/verdict';
import { expect, test } from 'vitest';
import { read, valuesOf } from './reading.js';
import { groups } from './writers.js';

const words = valuesOf('words', 1, 9600);
const bytes = groups(
  words.map((word) => word >>> 24),
  24,
).map((row) => Buffer.from(row));
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const tokens = groups(
  words.map((word) => ALPHABET[word % 62]),
  32,
).map((row) => row.join(''));
const threeOfTen = groups(words, 10).map((keys) =>
  keys
    .map((_, i) => i + 1)
    .sort((a, b) => keys[a - 1] - keys[b - 1])
    .slice(0, 3),
);
const lines = (results) => results.join('\n');

test.each([
  ['booleans', words.map((word) => word % 2 === 0), lines],
  ['words', words.map((word) => ['paper', 'rock', 'scissors'][word % 3]), lines],
  ['numerals', words.map((word) => (word / 2 ** 32).toFixed(3)), lines],
  ['tokens', tokens, lines],
  ['hexadecimal words', words.map((word) => word.toString(16).padStart(8, '0')), lines],
  ['hexadecimal bytes', bytes.map((row) => row.toString('hex')), lines],
  ['base64', bytes.map((row) => row.toString('base64url')), lines],
  [
    'UUIDs',
    bytes.map((row) =>
      row
        .toString('hex', 0, 15)
        .replace(/(.{8})(.{4})(.{3})(.{3})/, `$1-$2-4$3-${'89ab'[row[23] % 4]}$4-`),
    ),
    lines,
  ],
  ['bytes', bytes, Buffer.concat],
  ['rows of draws', threeOfTen, (results) => lines(results.map((row) => row.join(' ')))],
])('%s', async (name, results, fileOf) => {
  const asBytes = /bytes|base64/.test(name) ? { bits: 8 } : {};
  const ofFile = await read(fileOf(results), asBytes);
  expect(ofFile.verdict).toBe('pass');
  const codes = [
    function* () {
      yield* results;
    },
    async function* () {
      yield* results;
    },
  ];
  for (const code of codes) {
    const ofCode = await runBattery(code, { battery: 'quick' });
    expect(ofCode.results).toEqual(ofFile.results);
  }
});
