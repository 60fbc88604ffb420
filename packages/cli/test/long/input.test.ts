import { mt19937 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, write, expectRefusal } = commandLine();

const integers = [...mt19937(1).fill(new Uint32Array(600))];

test('exit statuses', () => {
  const dice = integers.map((x) => 1 + (x % 6)).join('\n');
  expect(prng('test --input - --range 1:6', { input: dice }).status).toBe(0);
  expect(prng('test --input -', { input: '5\n'.repeat(500) }).status).toBe(1);
  expect(prng('test --input -', { input: dice }).status).toBe(0);
  expectRefusal('test --input -', /--range 500:1234/, { input: `500 1234 ${'777 '.repeat(100)}` });
  expectRefusal('test --input -', /no test could run.*needs 100 values/, { input: '0.5 0.25' });
  expectRefusal('test --input absent.txt', /cannot read absent.txt/);
  expectRefusal('test --input .', /directory/);
});

test("the library's options are worded as flags", () => {
  const table = integers.map((x, i) => `${integers[599 - i]},${x}`).join('\n');
  expectRefusal('test --input -', /with --column, or read them all in turn with --column 1-2/, {
    input: table,
  });
  expectRefusal('test --input - --seed 1', /--seed applies to a generator/, { input: '1 2 3' });
  expectRefusal('test tt800 --input-format csv', /--input-format applies to --input/);
  expectRefusal('search polynomial --degree 1277', /supply them as --factors/);
});

test('a file of numbers that is named as a generator gets a pointer to --input', () => {
  write('rolls.txt', '1 2 3');
  expectRefusal('report rolls.txt', /write --input rolls.txt/);
});
