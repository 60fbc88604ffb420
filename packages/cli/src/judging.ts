// What `inspect`, `test` and `report` share: they hand generators or a file to the library.
import type { InspectOptions, ReportOptions, Source, TestReport } from '@prng/report';
import type { ReadOptions } from '@prng/report/input';
import { flagOf } from './arguments/flags.js';
import { checkFiles } from './clashes.js';
import { loadGenerator, modulePaths, type StartFlags, startOptions } from './sources/generators.js';
import { withProgress } from './terminal/progress.js';
import { Threads, usableThreads } from './threads.js';

export interface JudgingFlags
  extends StartFlags,
    InspectOptions,
    ReadOptions,
    Pick<ReportOptions, 'battery' | 'only' | 'range' | 'bits'> {
  input?: string;
  blockLength?: number;
  threshold?: number;
  threads?: number;
  html?: string;
  json?: boolean;
}

/** One of the library's functions. */
type Judge<Result> = (source: Source, options: ReportOptions) => Promise<Result>;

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
  threadCount: number,
  judge: Judge<Result>,
): Promise<Result[]> {
  const generators = [];
  for (const name of names) generators.push(await loadGenerator(name));
  const threads = new Threads(threadCount);
  const spread: ReportOptions['spread'] = (job, slices) =>
    threadCount > 1 && slices * names.length > 1
      ? threads.runner({ kind: 'test', ...job }, slices)
      : undefined;
  const stop = new AbortController();
  const shares = names.map(() => 0);
  const results: Promise<Result>[] = [];
  try {
    for (const [i, { source, name, own }] of generators.entries()) {
      const onProgress: ReportOptions['onProgress'] = (share, stage) => {
        shares[i] = share;
        options.onProgress?.(shares.reduce((sum, other) => sum + other) / names.length, stage);
      };
      const result = judge(own ? asCode(source, name) : (source as Source), {
        ...options,
        name,
        spread,
        onProgress,
        signal: stop.signal,
      });
      result.catch(() => {});
      results.push(result);
      // Ours run side by side, to keep all threads busy. Users' code may share its state.
      if (own) await result;
    }
    return await Promise.all(results);
  } finally {
    stop.abort();
    await threads.close();
  }
}

/** An export must be something to draw from, though the library would take a name or an array. */
function asCode(source: unknown, name: string): Source {
  const object = Object(source);
  if (typeof source === 'function' || 'next' in object || 'nextUint32' in object)
    return source as Source;
  throw new RangeError(`${name} exports neither a function nor a generator`);
}

/** Judges each named generator, or the file of --input. */
export async function judgeAll<Result>(
  names: string[],
  flags: JudgingFlags,
  judge: Judge<Result>,
): Promise<Result[]> {
  checkFlags(names, flags);
  const { input } = flags;
  return withProgress('Working', async ({ update }) => {
    const options = { ...libraryOptions(flags), onProgress: update };
    if (input === undefined)
      return judgeGenerators(names, options, usableThreads(flags.threads), judge);
    const { withInput } = await import('./sources/input.js');
    return [await withInput(input, flags, (file) => judge(file, options))];
  });
}

export const nameOf = ({ generator, input }: TestReport): string => generator ?? input ?? '';

export function overallVerdict(reports: TestReport[]): TestReport['verdict'] {
  const given = (verdict: string) => reports.some((report) => report.verdict === verdict);
  return (['fail', 'suspect', 'pass'] as const).find(given) ?? 'skipped';
}

/** Sets the exit status: 1 if a test rejected the numbers. Throws if nothing could run. */
export function conclude(reports: TestReport[]): void {
  const verdict = overallVerdict(reports);
  if (verdict === 'fail') process.exitCode = 1;
  if (verdict !== 'skipped') return;
  const [{ test, reason }] = reports[0].results;
  throw new RangeError(
    `no test could run on ${nameOf(reports[0])}; for example, ${test} ${reason}`,
  );
}
