import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pcg32Sequence } from '@prng/lcg';
import { parseSeed } from '@prng/verdict/text';
import { expect, test } from 'vitest';
import { command, commandLine } from './run.js';

const { prng, lines, write, expectRefusal } = commandLine();

test('the formats', () => {
  // std::mt19937 and NumPy, with the seed 1.
  expect(lines('generate mt19937 --seed 1 -n 2')).toEqual(['1791095845', '4282876139']);
  expect(lines('generate mt19937 --seed 1 -n 1 --format hex')).toEqual(['0x6ac1f425']);
  expect(lines('generate mt19937 --seed 1 -n 1 --format float')).toEqual(['0.417022004702574']);
  expect(lines('generate mt19937 --seed 1 -n 1 --format dieharder').slice(1)).toEqual([
    'type: d',
    'count: 1',
    'numbit: 32',
    '1791095845',
  ]);
  const { stdout } = prng('generate mt19937 --seed 1 -n 1e5 --format raw', { encoding: 'buffer' });
  expect([stdout.length, stdout.readUInt32LE(4 * 9999)]).toEqual([400_000, 1237896635]);
});

test('without a seed it prints the one that it chose', () => {
  const { stdout, stderr } = prng('generate minstd');
  expect(prng(`generate minstd --seed ${/^seed: (\S+)\n$/.exec(stderr)[1]}`).stdout).toBe(stdout);
});

test('a saved state of any sequence of pcg32 is taken', () => {
  write('sequence.json', JSON.stringify(pcg32Sequence(42, 54)));
  // The first output of the reference demo.
  expect(lines('generate pcg32 --state sequence.json -n 1 --format hex')).toEqual(['0xa15c02b7']);
});

test('a state can be given word by word', () => {
  write('words.txt', '0x1, 0x2,\n3 # the last\n');
  expect(lines('generate tgfsr:w=4,n=3,m=1,a=9 --words words.txt -n 4')).toEqual([
    '1',
    '2',
    '3',
    '11',
  ]);
});

test.each(['0.5', 'NaN', '-1', '2^32'])('the seed %s is refused', (seed) => {
  expectRefusal(`generate mt19937 --seed=${seed}`, /seed/);
});

test('a closed pipe ends an endless stream quietly', async () => {
  const child = spawn(process.execPath, [command, 'generate', 'tt800', '--seed=1', '--format=raw']);
  const [ended, errors] = [once(child, 'close'), text(child.stderr)];
  let bytes = 0;
  for await (const chunk of child.stdout) {
    bytes += chunk.length;
    if (bytes >= 1e6) break;
  }
  expect([await ended, await errors, bytes >= 1e6]).toEqual([[0, null], '', true]);
});

test.each(['mt19937', 'f521', 'minstd'])('%s is the same where there is no WebAssembly', (name) => {
  const args = `generate ${name} --seed 1 --skip 1e9 -n 20000 --format raw`;
  const plain = prng(args, { encoding: 'hex', nodeFlags: ['--no-expose-wasm'] }).stdout;
  expect(plain).toHaveLength(160_000);
  expect(plain === prng(args, { encoding: 'hex' }).stdout).toBe(true);
});

test('a seed is an integer if it reads as one, and otherwise text', () => {
  expect(['42', '2^32', '1e6', 'run 7', '2024-01-05', '1.2.3'].map(parseSeed)).toEqual([
    42n,
    2n ** 32n,
    1000000n,
    'run 7',
    '2024-01-05',
    '1.2.3',
  ]);
  for (const text of ['0.5', 'NaN', 'Infinity', '']) expect(() => parseSeed(text)).toThrow(/seed/);
});

test.each([
  ['mt19937 --seeding r --seed 1', 0.2655086631421],
  ['mt19937 --seeding python --seed 42', 0.6394267984578837],
  ['mt19937 --seeding python --seed hello', 0.3537754404730722],
  ['java --seeding java --seed -1', 0.26894263088050496],
  ['minstd --seed 1', 16807 / 2147483647],
  ['pcg64 --seed 42', 0.7739560485559633],
])('the first fraction of %s', (start, fraction) => {
  expect(Number(prng(`generate ${start} --format fraction -n 1`).stdout)).toBe(fraction);
});
