import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, lines, write, expectRefusal } = commandLine();

const numbers = prng('generate mt19937 --seed 1 -n 200').stdout;

test("escape codes in a user's text are shown, not sent", () => {
  const attack = '\x1b[2J\x9b\x07\u202e';
  const table = `id,${attack}\n${numbers.replace(/.+/g, '7,$&')}`;
  write(`${attack}.csv`, table);
  write('cell.txt', `${numbers}${attack}\n`);
  for (const args of [
    ['report', '--input', `${attack}.csv`, '--column', '2', '--html', `${attack}.html`],
    ['test', '--input', `${attack}.csv`, '--column', '2', '--json'],
    ['test', '--input', `${attack}.csv`],
    ['test', '--input', 'cell.txt'],
    ['test', 'tt800', '--only', 'pairs', '--seed', attack],
    ['generate', 'tt800', '--format', 'dieharder', '--seed', attack],
    ['inspect', attack],
    ['list', `--${attack}`],
  ]) {
    const { stdout, stderr } = prng(args);
    expect(stdout + stderr, args[0]).toMatch(/\\(x|u00)1b\[2J/);
    expect((stdout + stderr).replaceAll('\n', ''), args[0]).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test('a vast jump is shortened by the period, or refused against a limit', () => {
  // 2^1000000 is 2^3150 modulo 2^19937 - 1, and 1 modulo 2^800 - 1.
  const after = (name, steps) => lines(`generate ${name} --seed 1 -n 2 --skip ${steps}`);
  expect(after('mt19937', '2^1000000')).toEqual(after('mt19937', '2^3150'));
  expect(after('t800', '2^1000000')).toEqual(lines('generate t800 --seed 1 -n 3').slice(1));
  const described = 'tgfsr:w=32,n=624,m=397,r=31,a=0x9908b0df';
  expect(after(described, '2^1000000')).toEqual(after(described, '2^3150'));
  expectRefusal('generate tgfsr:w=32,n=624,m=397,a=0x9908b0df --skip 2^1000000', /at most 2\^\d+/);
});
