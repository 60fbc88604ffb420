import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pcg32 } from '@prng/lcg';
import { expect, test } from 'vitest';
import { parseBytes, parseSeconds } from '../../src/arguments/values.js';
import { command, commandLine } from '../run.js';

const { prng, expectRefusal } = commandLine();

test('it prints a line for each doubling, and stops at the first failure', () => {
  const { stdout, status } = prng('report java --battery deep');
  const steps = Array.from(stdout.matchAll(/^ *(\d+ K?i?B) +(\w+)/gm), ([, size, verdict]) => [
    size,
    verdict,
  ]);
  expect(steps.slice(0, 3).map(([size]) => size)).toEqual(['512 B', '1 KiB', '2 KiB']);
  expect(steps.map(([, verdict]) => verdict).indexOf('fail')).toBe(steps.length - 1);
  expect(status).toBe(1);
});

test('Ctrl-C gives the verdict so far, even on a pipe that has stalled', async () => {
  const child = spawn(process.execPath, [command, ...'test --input - --battery deep'.split(' ')]);
  const closed = once(child, 'close');
  let stdout = '';
  child.stdout.on('data', (text) => {
    const interrupted = stdout.includes('256 KiB');
    stdout += text;
    if (!interrupted && stdout.includes('256 KiB')) child.kill('SIGINT');
  });
  child.stdin.write(Buffer.from(pcg32(1).fill(new Uint32Array(70_000)).buffer));
  expect(await closed).toEqual([0, null]);
  expect(stdout).toMatch(/Verdict: standard input passes/);
});

test('its limits are read as people write them, and belong to it alone', () => {
  expect(['256MB', '256 MiB', '2^28', '0.25g'].map((text) => parseBytes(text, ''))).toEqual(
    new Array(4).fill(2 ** 28),
  );
  expect(['90', '90s', '1.5min'].map((text) => parseSeconds(text, ''))).toEqual([90, 90, 90]);
  expectRefusal('test pcg32 --battery deep --max-bytes lots', /such as 256MB/);
  expectRefusal('test pcg32 --time 5', /--time applies to --battery deep/);
  expectRefusal('test pcg32 --battery deep --only gap', /runs all of its tests/);
});
