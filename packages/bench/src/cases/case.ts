// What all ways of measuring share. Every case runs in processes of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Something to measure. `samples` throws {@link Missing} if a peer is not installed. */
export interface Case {
  label: string;
  unit: 'seconds' | 'bytes';
  samples(): number[];
}

export class Missing extends Error {}

/** A path from the built benchmark, in dist/. */
export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const scratch = mkdtempSync(join(tmpdir(), 'prng-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Loading extra certificates can triple Node's start-up, and would hide ours.
delete process.env.NODE_EXTRA_CA_CERTS;

const results = new Map<string, unknown>();

/** Rows share cases, and each is measured once. */
export function remembered<Result>(key: string, measure: () => Result): Result {
  if (!results.has(key)) results.set(key, measure());
  return results.get(key) as Result;
}

/** What a program prints. It finds the `length` of its arrays in the variable ARRAY_LENGTH. */
export function numbersFrom(
  program: string,
  args: string[],
  { input, length }: { input?: string; length?: number } = {},
): number[] {
  const env = { ...process.env, ARRAY_LENGTH: length?.toString() };
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    input,
    env,
  });
  if (error || /ERR_MODULE_NOT_FOUND|ModuleNotFoundError/.test(stderr))
    throw new Missing(`${program} or a module is not installed`);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return stdout.trim().split('\n').map(Number);
}
