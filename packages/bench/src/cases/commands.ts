// Cases that run the `prng` command.
import { spawnSync } from 'node:child_process';
import { type Case, here, Missing, remembered, scratch } from './case.js';

const command = here('../../cli/dist/prng.cjs');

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

/** The processor time, user and system, of a shell line. It is missing unless `program` is on the path. */
export function processorTime(
  label: string,
  line: string,
  program = 'bash',
  preparation?: string,
): Case {
  const script = `prng() { "$0" "${command}" "$@"; }; TIMEFORMAT='%U %S'; time { ${line}; }`;
  const run = () => {
    if (spawnSync('bash', ['-c', `command -v ${program}`]).status !== 0)
      throw new Missing(`${program} is not on the path`);
    if (preparation) remembered(preparation, () => timed('bash', ['-c', preparation]));
    const [user, system] = timed('bash', ['-c', script, process.execPath])
      .stderr.trim()
      .split(/\s/)
      .slice(-2);
    return Number(user) + Number(system);
  };
  return { label, unit: 'seconds', samples: () => remembered(script, () => [run(), run(), run()]) };
}
