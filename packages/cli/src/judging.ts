// What `inspect`, `test` and `report` share: they hand generators or a file to the library.
import type {
  Inspection,
  InspectOptions,
  Json,
  Report,
  ReportOptions,
  Source,
  TestReport,
} from '@prng/report';
import type { ReadOptions } from '@prng/report/input';
import type { SegmentCounts } from '@prng/tests';
import { flagOf } from './arguments/flags.js';
import { checkFiles } from './clashes.js';
import {
  isOwnCode,
  loadGenerator,
  modulePaths,
  type StartFlags,
  startOptions,
} from './sources/generators.js';
import { table } from './terminal/layout.js';
import { print, tell } from './terminal/output.js';
import { type Progress, withProgress } from './terminal/progress.js';
import { stepText } from './terminal/results.js';
import { Threads, usableThreads } from './threads.js';

export interface JudgingFlags
  extends StartFlags,
    InspectOptions,
    ReadOptions,
    Pick<ReportOptions, 'battery' | 'only' | 'limit' | 'maxBytes' | 'time' | 'range' | 'bits'> {
  input?: string;
  blockLength?: number;
  threshold?: number;
  threads?: number;
  html?: string;
  json?: boolean;
  verbose?: boolean;
  strict?: boolean;
}

/** One of the library's functions. */
type Judge<Result> = (source: Source, options: ReportOptions) => Promise<Result>;

/** The library's functions, by what they give. */
interface Outcomes {
  report: Report;
  runBattery: TestReport;
  inspect: Json<Inspection>;
}

const FOR_FILES = ['column', 'inputFormat', 'header'] as const;

function checkFlags(names: string[], flags: JudgingFlags): void {
  const fromFile = flags.input !== undefined;
  if (fromFile === names.length > 0) {
    throw new RangeError(
      `name a generator, or a file with --input${fromFile ? ', but not both' : ''}`,
    );
  }
  const stray = FOR_FILES.find((option) => !fromFile && flags[option] !== undefined);
  if (stray) throw new RangeError(`${flagOf(stray)} applies to --input, not to a generator`);
  if (flags.battery === 'deep' && names.length > 1) {
    throw new RangeError('--battery deep takes one generator at a time');
  }
  checkFiles(flags, modulePaths(names));
}

function libraryOptions(flags: JudgingFlags): ReportOptions {
  const { blockLength, threshold } = flags;
  const ownWeight = blockLength !== undefined || threshold !== undefined;
  const weight = ownWeight
    ? { blockLength: blockLength ?? 1024, threshold: threshold ?? 0.5 }
    : undefined;
  const { words: _path, ...rest } = flags;
  return { ...rest, ...startOptions(flags), weight };
}

async function judgeGenerators<Result>(
  names: string[],
  options: ReportOptions,
  judge: Judge<Result>,
): Promise<Result[]> {
  const generators = [];
  for (const name of names) generators.push(await loadGenerator(name));
  const shares = names.map(() => 0);
  const results: Promise<Result>[] = [];
  for (const [i, { source, name, own }] of generators.entries()) {
    const onProgress: ReportOptions['onProgress'] = (share, stage) => {
      shares[i] = share;
      options.onProgress?.(shares.reduce((sum, other) => sum + other) / names.length, stage);
    };
    const result = judge(own ? asCode(source, name) : (source as Source), {
      ...options,
      name,
      onProgress,
    });
    // All are awaited below, but only until the first fails.
    result.catch(() => {});
    results.push(result);
    // Ours run side by side, to keep all threads busy. Users' code may share its state.
    if (own) await result;
  }
  return Promise.all(results);
}

/** An export must be something to draw from, though the library would take a name or an array. */
function asCode(source: unknown, name: string): Source {
  const object = Object(source);
  if (typeof source === 'function' || 'next' in object || 'nextUint32' in object)
    return source as Source;
  throw new RangeError(`${name} exports neither a function nor a generator`);
}

/** The deep battery's threads each need memory, and more could not be fed anyway. */
const MOST_DEEP_THREADS = 12;

/** The options by which the library's work goes to threads. */
function onThreads(threads: Threads, size: number, sources: number): ReportOptions {
  if (size === 1) return {};
  let count: ReturnType<typeof threads.runner<SegmentCounts>> | undefined;
  return {
    spread: (job, slices) =>
      slices * sources > 1 ? threads.runner({ kind: 'test', ...job }, slices) : undefined,
    pool: {
      size,
      count(segment) {
        count ??= threads.runner({ kind: 'segments' }, size);
        return count(segment, [segment.words.buffer as ArrayBuffer]);
      },
    },
  };
}

/** The deep battery's lines go with the results, unless those are JSON. */
function stepPrinter(json: boolean | undefined, progress: Progress): ReportOptions['onStep'] {
  return (step) => {
    progress.clear();
    if (json) tell(stepText(step));
    else print(table('l', [[{ text: stepText(step), style: step.verdict }]], ''));
  };
}

/** Judges each named generator, or the file of --input. */
export async function judgeAll<Job extends keyof Outcomes>(
  names: string[],
  flags: JudgingFlags,
  job: Job,
): Promise<Outcomes[Job][]> {
  checkFlags(names, flags);
  const { input } = flags;
  const isDeep = flags.battery === 'deep';
  const size = Math.min(
    usableThreads(flags.threads),
    isDeep ? MOST_DEEP_THREADS : Number.POSITIVE_INFINITY,
  );
  const threads = new Threads(size);
  const stop = new AbortController();
  const interrupt = () => stop.abort();
  // The deep battery answers the first Ctrl-C with its verdict so far. A second one ends it at once.
  if (isDeep) process.once('SIGINT', interrupt);
  try {
    const hasSlices =
      job !== 'inspect' && !isDeep && flags.only === undefined && !names.every(isOwnCode);
    if (hasSlices && size > 1) await threads.warmUp();
    const judge = (await import('@prng/report'))[job] as Judge<Outcomes[Job]>;
    return await withProgress('Working', async (progress) => {
      const options = {
        ...libraryOptions(flags),
        ...onThreads(threads, size, names.length),
        onProgress: progress.update,
        onStep: stepPrinter(flags.json, progress),
        signal: stop.signal,
      };
      if (input === undefined) return judgeGenerators(names, options, judge);
      const { withInput } = await import('./sources/input.js');
      return [await withInput(input, flags, (file) => judge(file, options))];
    });
  } finally {
    process.off('SIGINT', interrupt);
    stop.abort();
    await threads.close();
  }
}
