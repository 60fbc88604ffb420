import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { command, commandLine } from '../run.js';

const { json, cwd } = commandLine();

test.each([
  '--limit 2^20',
  '--battery deep --max-bytes 40MB',
  '--battery matsumoto-kurita --only ks',
])('threads do not change the result of interleaved streams with %s', (flags) => {
  const on = (threads) => json(`test xoshiro256pp --streams 3 ${flags} --threads ${threads}`);
  const single = on(1);
  expect([single.streams, single.verdict]).toEqual([3, 'pass']);
  expect(on(2)).toEqual(single);
});

test('a terminal is told that nothing has been found so far', () => {
  // util-linux's `script` gives the command a terminal.
  const line = `"${process.execPath}" "${command}" report pcg32`;
  const { stdout } = spawnSync('script', ['-qec', line, '/dev/null'], { cwd, encoding: 'utf8' });
  expect(stdout).toMatch(/Working: \d+%.*; nothing found so far, in [\d,]+ values/);
});
