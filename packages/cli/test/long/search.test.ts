import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { inspect } from '@prng/verdict';
import { expect, test } from 'vitest';
import { command, commandLine } from '../run.js';

const { cwd, prng, json, path, write, expectRefusal } = commandLine();

function writeShards(search, count, prefix = 'shard') {
  return Array.from({ length: count }, (_, i) => {
    write(
      `${prefix}${i + 1}.json`,
      prng(`search ${search} --shard ${i + 1}/${count} --threads 1`).stdout,
    );
    return `${prefix}${i + 1}.json`;
  });
}

test.each([
  'multiplier --modulus 65521 --dimensions 5 --threshold 0.7 --top all',
  'multiplier --modulus 2^64 --mixed --samples 3000 --seed text --rank harmonic',
  'multiplier --modulus 10^9 --method harada',
  'modulus --bits 36 --signed --top 12',
  'complement --modulus 2^13 --lags 3',
  'polynomial --degree 521 --terms 3',
  'polynomial --degree 89 --top 4',
  'tgfsr -w 16 -n 9 --count 4 --seed 5 --temper',
  'tempering t403',
])('threads and shards agree, and the spec is usable: %s', async (search) => {
  const whole = json(`search ${search} --threads 1`);
  expect(json(`search ${search} --threads 3`)).toEqual(whole);
  expect(json(`merge ${writeShards(search, 2).reverse().join(' ')}`)).toEqual(whole);
  expect((await inspect(whole.results[0].spec)).maximalPeriod).toBe(true);
});

test('merge refuses missing, repeated, foreign and damaged shards', () => {
  const [a, b, c] = writeShards('multiplier --modulus 4093', 3);
  const [foreign] = writeShards('multiplier --modulus 4093 --dimensions 4', 1, 'other');
  expect(prng(`merge ${a} ${b} ${c}`).stdout).toBe(prng('search multiplier --modulus 4093').stdout);
  expectRefusal(`merge ${a} ${c}`, /missing: 2/);
  expectRefusal(`merge ${a} ${b} ${c} ${a}`, /shard 1\/3 is repeated/);
  expectRefusal(`merge ${a} ${b} ${foreign}`, /another search/);
  write(c, readFileSync(path(c), 'utf8').replace(/"examined": \d/, '$&0'));
  expectRefusal(`merge ${a} ${b} ${c}`, /damaged/);
  expectRefusal('search multiplier --modulus 4093 --shard 0/3', /from 1 to 3/);
});

test('a search that is killed and then interrupted resumes to the same result', async () => {
  const search = 'search multiplier --modulus 2^25-39 --method exhaustive --top 5';
  const saved = () =>
    existsSync(path('progress.json'))
      ? JSON.parse(readFileSync(path('progress.json'), 'utf8')).done
      : 0;
  // However quick the machine, each slice then takes long enough to be stopped part of the way.
  write(
    'slow.cjs',
    `const { isMainThread, MessagePort } = require('node:worker_threads');
    const { postMessage } = MessagePort.prototype;
    if (!isMainThread) MessagePort.prototype.postMessage = function (...args) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      postMessage.apply(this, args);
    };`,
  );
  for (const [signal, ending] of [
    ['SIGKILL', [null, 'SIGKILL']],
    ['SIGINT', [130, null]],
  ]) {
    const before = saved();
    const child = spawn(
      process.execPath,
      [
        '--require',
        path('slow.cjs'),
        command,
        ...`${search} --checkpoint progress.json --threads 1`.split(' '),
      ],
      { cwd },
    );
    const ended = once(child, 'exit');
    while (saved() === before && child.exitCode === null) await setTimeout(10);
    child.kill(signal);
    expect(await ended).toEqual(ending);
    expect(saved()).toBeGreaterThan(before);
  }
  const interruptedAt = saved();
  expect(json(`${search} --checkpoint progress.json`)).toEqual(json(search));
  expect(saved()).toBeGreaterThan(interruptedAt);
});

test('a checkpoint of another search, or any other file, is refused and left alone', () => {
  prng('search multiplier --modulus 251 --checkpoint own.json');
  write('notes.txt', 'my notes');
  const before = readFileSync(path('own.json'), 'utf8');
  expectRefusal('search multiplier --modulus 257 --checkpoint own.json', /another search/);
  expectRefusal('search multiplier --modulus 251 --checkpoint notes.txt', /not a checkpoint/);
  expect([readFileSync(path('own.json'), 'utf8'), readFileSync(path('notes.txt'), 'utf8')]).toEqual(
    [before, 'my notes'],
  );
});

test('a search for MRGs gives descriptions that inspect takes, and its shards merge', () => {
  const search = 'search mrg --modulus 32749 --order 4 --terms 2 --samples 2000 --top 3';
  const { results } = json(search);
  const { period, spectral } = json(`inspect ${results[0].spec}`);
  expect([period, spectral.minScore]).toEqual([String(32749n ** 4n - 1n), results[0].minScore]);
  for (const shard of [1, 2])
    write(`mrg-${shard}.json`, prng(`${search} --shard ${shard}/2`).stdout);
  expect(json('merge mrg-1.json mrg-2.json').results).toEqual(results);
});
