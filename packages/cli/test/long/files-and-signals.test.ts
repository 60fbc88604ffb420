// The command loses no file, and refuses at once what it could not finish.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, linkSync, openSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { command, commandLine } from '../run.js';

const { cwd, prng, json, lines, path, write, expectRefusal } = commandLine();

const numbers = prng('generate mt19937 --seed 1 -n 200').stdout;

test.each([
  'generate tgfsr:w=32,n=200,m=1,a=9 --words kept --save-state kept',
  'report --input kept --html ./kept',
  'report --input kept --html linked',
  'search multiplier -m 251 --checkpoint kept --html kept',
  'merge kept --html kept',
])('%s is refused, and the file is kept', (args) => {
  write('kept', numbers);
  if (!existsSync(path('linked'))) linkSync(path('kept'), path('linked'));
  expectRefusal(args, /would overwrite/);
  expect(readFileSync(path('kept'), 'utf8')).toBe(numbers);
});

test('two outputs cannot share a file that is not there yet', () => {
  expectRefusal('search multiplier -m 251 --checkpoint new --html ./new', /another output/);
  expect(existsSync(path('new'))).toBe(false);
});

test('redirected input and output count as files too', () => {
  write('kept', numbers);
  const file = openSync(path('kept'), 'r+');
  expectRefusal('report --input - --html kept', /the input/, { stdio: [file, 'pipe', 'pipe'] });
  expectRefusal('generate minstd --save-state kept', /standard output/, {
    stdio: ['pipe', file, 'pipe'],
  });
  closeSync(file);
  expect(readFileSync(path('kept'), 'utf8')).toBe(numbers);
});

test('a flag is not taken for a value, unless it is joined to its option', () => {
  expectRefusal('inspect tt800 --seed --json', /--seed has no value/);
  expectRefusal('generate tt800 --save-state -n 3', /--save-state has no value/);
  expectRefusal('search multiplier -m 251 --checkpoint --threads=1', /--checkpoint has no value/);
  expect(lines('generate tt800 --seed=--json -n 2')).toHaveLength(2);
  // Here --lags takes no value.
  expect(prng('poly --lags --json 7,1').status).toBe(0);
});

test.runIf(existsSync('/dev/zero'))('a device is not read without end', () => {
  expectRefusal('search multiplier -m 251 --checkpoint /dev/zero', /not a plain file/);
  expectRefusal('generate tt800 --state /dev/zero', /it is a device/);
  expectRefusal('merge /dev/zero', /it is a device/);
});

test('a generator without SIMD is tested on fewer values', () => {
  const { results } = json('test tgfsr:w=1,n=2,m=1,a=0 --only weight --threads 1024');
  expect(results[0]).toMatchObject({ verdict: 'fail', valuesRead: 2 ** 24 });
});

test('a worker that dies gives a message', () => {
  write('die.cjs', "if (!require('node:worker_threads').isMainThread) process.exit(9);");
  expectRefusal('search multiplier -m 251 --checkpoint died.json', /a worker thread died/, {
    nodeFlags: ['--require', path('die.cjs')],
  });
});

test('Ctrl-C stops a search in the middle of a slice', async () => {
  // One slice of this search takes many minutes, so the process ends only if the signal is heard.
  const args = 'search polynomial --degree 44497 --checkpoint slow.json --threads 1';
  const child = spawn(process.execPath, [command, ...args.split(' ')], { cwd });
  const ended = once(child, 'exit');
  while (!existsSync(path('slow.json'))) await setTimeout(10);
  await setTimeout(500);
  child.kill('SIGINT');
  expect(await ended).toEqual([130, null]);
  expect(JSON.parse(readFileSync(path('slow.json'), 'utf8')).done).toBe(0);
});

test('constants above the modulus are reduced, with a word', () => {
  const { stdout, stderr } = prng('generate lcg:a=1103515245,c=12345,m=2^30 --seed 1 -n 1');
  expect(Number(stdout)).toBe((1103515245 + 12345) % 2 ** 30);
  expect(stderr).toBe('a = 1103515245 is taken modulo 2^30, as 29773421.\n');
  expect(json('inspect lcg:a=5,c=-1,m=16').notes).toContain('c = -1 is taken modulo 16, as 15.');
  expectRefusal('inspect lcg:a=32,m=16', /multiple of m/);
});
