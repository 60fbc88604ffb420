import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { command, commandLine } from '../run.js';

const { cwd, write, expectRefusal } = commandLine();

const PRELUDE = `import { writeSync } from 'node:fs';
  const hang = () => { writeSync(2, 'now\\n'); for (;;); };
  let calls = 0;`;

const HANGS = {
  'a call': 'export default () => (++calls > 500 ? hang() : Math.random());',
  'its first call': 'export default () => hang();',
  'a seeding': 'export default (seed) => (seed === 9 ? hang() : Math.random);',
};

/** Presses Ctrl-C once, when the code writes "now". */
async function interrupted(code, args) {
  write('code.mjs', `${PRELUDE}\n${code}`);
  const child = spawn(process.execPath, [command, 'test', 'code.mjs', ...args], { cwd });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => {
    output.stdout += text;
  });
  child.stderr.on('data', (text) => {
    output.stderr += text;
    if (String(text).includes('now')) child.kill('SIGINT');
  });
  const [status] = await once(child, 'close');
  return { status, ...output };
}

test.each(Object.entries(HANGS))('--time stops code that hangs in %s', (_, code) => {
  write('code.mjs', `${PRELUDE}\n${code}`);
  const message = /code.mjs did not return, and was stopped by --time/;
  expectRefusal('report code.mjs --battery deep --time 1s', message, { timeout: 60_000 });
});

test.each([
  ['a call', HANGS['a call'], ['--battery', 'deep']],
  ['its loading', 'hang();', []],
])('the first Ctrl-C stops code that hangs in %s', async (_, code, args) => {
  const { status, stderr } = await interrupted(code, args);
  expect(stderr).toMatch(/code.mjs did not return, and was stopped by Ctrl-C/);
  expect(status).toBe(2);
});

test('code that is only busy is not blamed, and deep gives its verdict so far', async () => {
  const busy = `export default () => { if (++calls === 500) writeSync(2, 'now\\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.1); return 0.5; };`;
  const deep = await interrupted(busy, ['--battery', 'deep']);
  expect(deep).toMatchObject({
    status: 1,
    stderr: 'now\n',
    stdout: expect.stringMatching(/Verdict: code.mjs is rejected/),
  });
  expect(await interrupted(busy, [])).toEqual({ status: 130, stderr: 'now\n', stdout: '' });
});
