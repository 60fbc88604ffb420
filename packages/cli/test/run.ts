import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { bin } from '../package.json';

// The command makes no connections, and loading certificates would double each start.
delete process.env.NODE_EXTRA_CA_CERTS;

/** The file that is published as `prng`. */
export const command = fileURLToPath(new URL(`../${bin.prng}`, import.meta.url));

/** The built command, run in a scratch directory that lasts as long as the test file. */
export function commandLine() {
  const cwd = mkdtempSync(join(tmpdir(), 'prng-'));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));
  const prng = (args, { nodeFlags = [], ...options } = {}) =>
    spawnSync(
      process.execPath,
      [...nodeFlags, command, ...(Array.isArray(args) ? args : args.split(' '))],
      {
        cwd,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        ...options,
      },
    );
  return {
    cwd,
    prng,
    json: (args, options) => JSON.parse(prng(`${args} --json`, options).stdout),
    lines: (args, options) => prng(args, options).stdout.trim().split('\n'),
    path: (name) => join(cwd, name),
    write: (name, contents) => writeFileSync(join(cwd, name), contents),
    expectRefusal(args, message, options) {
      const { status, stderr } = prng(args, options);
      expect(stderr).toMatch(message);
      expect(stderr).not.toMatch(/\n\s+at /);
      expect(status).toBe(2);
    },
  };
}

/** Text without its line breaks and indentation. */
export const unwrapped = (text) => text.replace(/\s+/g, ' ');

export const widest = (text) => Math.max(...text.split('\n').map((line) => line.length));
