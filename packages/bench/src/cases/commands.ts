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

/** A shell line in which `prng` is the built command. It is missing unless its `program` is on the path. */
export interface Line {
  label: string;
  line: string;
  program?: string;
}

/** The seconds from start to exit, and those of the processors, user and system. */
function timesOf(line: string): { time: number; processorTime: number } {
  const script = `prng() { "$0" "${command}" "$@"; }; TIMEFORMAT='%R %U %S'; time {\n${line}\n}`;
  const { stderr } = timed('bash', ['-c', script, process.execPath]);
  const [time, user, system] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { time, processorTime: user + system };
}

const isInstalled = ({ program = 'bash' }: Line) =>
  spawnSync('bash', ['-c', `command -v ${program}`]).status === 0;

/** Lines that are to be compared. They take turns, so that a machine whose speed drifts favours none. */
export function inTurns(
  lines: Line[],
  runs: number,
  preparation?: string,
): { time: Case; processorTime: Case }[] {
  const rounds = () =>
    remembered(JSON.stringify(lines), () => {
      if (preparation) remembered(preparation, () => timesOf(preparation));
      const installed = lines.map(isInstalled);
      return Array.from({ length: runs }, () =>
        lines.map(({ line }, i) => (installed[i] ? timesOf(line) : undefined)),
      );
    });
  return lines.map(({ label, program }, i) => {
    const caseOf = (kind: 'time' | 'processorTime'): Case => ({
      label,
      unit: 'seconds',
      samples: () =>
        rounds().map((round) => {
          const times = round[i];
          if (!times) throw new Missing(`${program} is not on the path`);
          return times[kind];
        }),
    });
    return { time: caseOf('time'), processorTime: caseOf('processorTime') };
  });
}

/** The command with these arguments, and `prng-release`, an earlier release's, if you have put one on the path. */
export function besideRelease(args: string, runs: number, preparation?: string) {
  const release = {
    label: '`prng-release`',
    line: `prng-release ${args}`,
    program: 'prng-release',
  };
  return inTurns([{ label: 'ours', line: `prng ${args}` }, release], runs, preparation);
}
