// The ways of measuring. Every case runs in processes of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoopName } from './loops.js';
import type { ONE_OFFS } from './one-offs.js';

/** Something to measure. `samples` throws {@link Missing} if a peer is not installed. */
export interface Case {
  label: string;
  unit: 'seconds' | 'bytes';
  samples(): number[];
}

export class Missing extends Error {}

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const command = here('../../cli/dist/prng.cjs');

export const scratch = mkdtempSync(join(tmpdir(), 'prng-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Loading extra certificates can triple Node's start-up, and would hide ours.
delete process.env.NODE_EXTRA_CA_CERTS;

const results = new Map<string, unknown>();

/** Rows share cases, and each is measured once. */
function remembered<Result>(key: string, measure: () => Result): Result {
  if (!results.has(key)) results.set(key, measure());
  return results.get(key) as Result;
}

function numbersFrom(program: string, args: string[], input?: string): number[] {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', input });
  if (error || stderr.includes('ERR_MODULE_NOT_FOUND'))
    throw new Missing(`${program} or a module is not installed`);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return stdout.trim().split('\n').map(Number);
}

function inProcesses(
  kind: string,
  label: string,
  runs: number,
  unit: Case['unit'] = 'seconds',
): Case {
  const run = (i: number) =>
    numbersFrom(process.execPath, ['--expose-gc', here('case-process.js'), kind, label, String(i)]);
  return {
    label,
    unit,
    samples: () => remembered(label, () => Array.from({ length: runs }, (_, i) => run(i)).flat()),
  };
}

export const loop = (name: LoopName): Case => inProcesses('loop', name, 5);

export const oneOff = (name: keyof typeof ONE_OFFS, unit?: Case['unit']): Case =>
  inProcesses('once', name, 5, unit);

/** A driver in drivers/, compiled with these libraries. */
export function native(
  label: string,
  driver: string,
  args: string[],
  libraries: string[] = [],
): Case {
  const program = join(scratch, driver);
  const compile = () =>
    spawnSync('g++', [
      '-O3',
      '-march=native',
      here(`../drivers/${driver}.cpp`),
      '-o',
      program,
      ...libraries,
    ]).status;
  const samples = () => {
    if (remembered(program, compile) !== 0)
      throw new Missing(`g++ or ${libraries[0] ?? 'its library'} is not installed`);
    return remembered(`${program} ${args}`, () => numbersFrom(program, args));
  };
  return { label, unit: 'seconds', samples };
}

export function pari(bits: number): Case {
  const samples = () =>
    numbersFrom('gp', ['-q', '-f', here('../drivers/spectral.gp')], `benchmark(${bits})\n`);
  return { label: 'PARI/GP', unit: 'seconds', samples: () => remembered(`gp ${bits}`, samples) };
}

function timed(program: string, args: string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: scratch,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // Status 1 is a verdict.
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

/** The time from start to exit of Node with these arguments. */
export function startUp(label: string, args?: string[]): Case {
  const run = () => timed(process.execPath, args ? [command, ...args] : ['-e', '']).seconds;
  return {
    label,
    unit: 'seconds',
    samples: () => remembered(label, () => Array.from({ length: 21 }, run)),
  };
}

/** The commit whose batteries the newer ones are measured against. */
const FIRST_RELEASE = '4f7f911';

/** The command of the first release, built from this repository's history. */
export function firstRelease(args: string, runs = 5): Case {
  const folder = join(scratch, 'first-release');
  const script = `git clone -q "${here('../../..')}" "${folder}" && cd "${folder}" && git checkout -q ${FIRST_RELEASE} && npm start -- list`;
  const run = () =>
    timed(process.execPath, [join(folder, 'packages/cli/dist/prng.cjs'), ...args.split(' ')])
      .seconds;
  const samples = () => {
    if (remembered(folder, () => spawnSync('bash', ['-c', script]).status) !== 0)
      throw new Missing(`commit ${FIRST_RELEASE} could not be built`);
    return remembered(`${folder} ${args}`, () => Array.from({ length: runs }, run));
  };
  return { label: 'the first release', unit: 'seconds', samples };
}

/** A shell line in which `prng` is the built command: its time, and its largest process's memory. */
export function shell(line: string, runs = 3, preparation?: string): { time: Case; memory: Case } {
  const definition = `prng() { "$0" --import "${new URL('peak-memory.js', import.meta.url)}" "${command}" "$@"; }`;
  const run = (script: string) =>
    timed('bash', ['-c', `${definition}; ${script}`, process.execPath]);
  const measure = () => {
    if (preparation) remembered(preparation, () => run(preparation));
    return remembered(line, () => Array.from({ length: runs }, () => run(line)));
  };
  const peak = (stderr: string) =>
    Math.max(...Array.from(stderr.matchAll(/^peak (\d+)$/gm), (match) => Number(match[1])));
  return {
    time: { label: line, unit: 'seconds', samples: () => measure().map(({ seconds }) => seconds) },
    memory: {
      label: line,
      unit: 'bytes',
      samples: () => measure().map(({ stderr }) => peak(stderr)),
    },
  };
}
