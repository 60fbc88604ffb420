// What `inspect`, `test` and `report` share: they hand generators or a file to the library.
import { setMaxListeners } from 'node:events';
import { isatty } from 'node:tty';
import type { ReadOptions } from '@prng/input';
import type {
  Inspection,
  InspectOptions,
  Json,
  Report,
  ReportOptions,
  Source,
  TestReport,
} from '@prng/verdict';
import { flagOf } from './arguments/flags.js';
import { checkFiles } from './clashes.js';
import { Crew } from './crew.js';
import { exit, forgetStatusOfCode } from './sources/containment.js';
import {
  isOwnCode,
  loadGenerator,
  modulePaths,
  type StartFlags,
  startOptions,
  withMembersNamed,
} from './sources/generators.js';
import { table, wrap } from './terminal/layout.js';
import { print, tell } from './terminal/output.js';
import { withProgress } from './terminal/progress.js';
import { stepText } from './terminal/results.js';
import { usableThreads } from './threads.js';
import { enterCode, isWatched, onInterrupt, runWatched, startClock } from './watchdog.js';

export interface JudgingFlags
  extends StartFlags,
    InspectOptions,
    ReadOptions,
    Pick<
      ReportOptions,
      'battery' | 'only' | 'limit' | 'maxBytes' | 'time' | 'range' | 'bits' | 'streams' | 'failFast'
    > {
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

const FOR_FILES = ['column', 'sheet', 'inputFormat', 'header', 'counts'] as const;

/** The file that `--expect same-as:FILE` names. */
function referencePath({ expect }: JudgingFlags): string | undefined {
  return typeof expect === 'string' ? /^\s*same-?as:(.+)$/is.exec(expect)?.[1] : undefined;
}

/** The flags, with that file's values in place of its name. */
async function withReference(flags: JudgingFlags): Promise<JudgingFlags> {
  const path = referencePath(flags);
  if (path === undefined) return flags;
  if (path === '-') throw new RangeError('same-as takes a file, and not standard input');
  const { readReference } = await import('./sources/reference.js');
  return { ...flags, expect: { sameAs: await readReference(path) } };
}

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
  checkFiles(flags, [...modulePaths(names), referencePath(flags) ?? []].flat());
}

/** Plain text is read for its verdict. The other forms, and the papers' tables, are read for their figures. */
function failsFast({ failFast, json, html, verbose, battery }: JudgingFlags): boolean | undefined {
  const wantsFigures = json || verbose || html !== undefined || battery === 'matsumoto-kurita';
  return failFast ?? (wantsFigures ? undefined : true);
}

function libraryOptions(flags: JudgingFlags): ReportOptions {
  const { blockLength, threshold } = flags;
  const ownWeight = blockLength !== undefined || threshold !== undefined;
  const weight = ownWeight
    ? { blockLength: blockLength ?? 1024, threshold: threshold ?? 0.5 }
    : undefined;
  const { words: _path, ...rest } = flags;
  return { ...rest, ...startOptions(flags), weight, failFast: failsFast(flags) };
}

async function judgeGenerators<Result>(
  names: string[],
  options: ReportOptions,
  judge: Judge<Result>,
): Promise<Result[]> {
  const generators = [];
  for (const [i, name] of names.entries()) {
    generators.push(await loadGenerator(name).finally(enterCode(i)));
  }
  startClock(options.time);

  const shares = names.map(() => 0);
  const results: Promise<Result>[] = [];
  for (const [i, { source, member, name, own }] of generators.entries()) {
    const result = judge(source, {
      ...options,
      name,
      member,
      onProgress(share, stage) {
        shares[i] = share;
        options.onProgress?.(shares.reduce((sum, other) => sum + other) / names.length, stage);
      },
      guard(calls) {
        const leave = enterCode(i);
        try {
          return calls();
        } finally {
          leave();
        }
      },
    });
    // All are awaited below, but only until the first fails.
    result.catch(() => {});
    results.push(result);
    // Ours run side by side, to keep all threads busy. Users' code may share its state.
    if (own) await result.catch((error) => Promise.reject(withMembersNamed(error, name)));
  }
  return Promise.all(results);
}

/** The deep battery's threads each need memory, and more could not be fed anyway. */
const MOST_DEEP_THREADS = 12;

const FEWEST_FOR_THREADS = 2 ** 17;

function threadsFor(names: string[], flags: JudgingFlags): Crew | undefined {
  const { threads, battery, only, limit = Infinity } = flags;
  const size = Math.min(usableThreads(threads), battery === 'deep' ? MOST_DEEP_THREADS : Infinity);
  // Few values are tested before threads have started, and so is one test that is not repeated.
  const isSingle = only?.length === 1 && names.length === 1 && battery !== 'matsumoto-kurita';
  const isBrief = isSingle || limit < FEWEST_FOR_THREADS || flags.counts;
  if (size < 2 || isBrief) return undefined;
  // The segments of a named generator are planned far ahead, and go on while this thread runs `standard`.
  const isPlanned = battery === 'deep' && flags.input === undefined && !names.some(isOwnCode);
  return new Crew(size, isPlanned ? 6 : 2);
}

/** By then `deep` has seen any gross flaw, and the threads are ready when its long segments come. */
const BYTES_BEFORE_THREADS = 2 ** 16;

/** What a shell reports for a command that Ctrl-C has ended. */
const INTERRUPTED = 130;

/** Judges each named generator, or the file of --input. */
export async function judgeAll<Job extends keyof Outcomes>(
  names: string[],
  given: JudgingFlags,
  job: Job,
): Promise<Outcomes[Job][]> {
  checkFlags(names, given);
  if (!isWatched && modulePaths(names).length > 0) await runWatched(names);
  const flags = await withReference(given);

  const isDeep = flags.battery === 'deep';
  const executor = job === 'inspect' ? undefined : threadsFor(names, flags);
  const stop = new AbortController();
  // Each of many generators listens to it, which Node would take for a leak.
  setMaxListeners(0, stop.signal);
  // The deep battery answers the first Ctrl-C with its verdict so far. A second one ends it at once.
  const answer = isDeep ? () => stop.abort() : () => exit(INTERRUPTED);
  const stopListening = isDeep || isWatched ? onInterrupt(answer) : undefined;
  try {
    // Threads take a while to get ready, and are of no use if the first look rejects.
    const startThreads = () => (isDeep || names.every(isOwnCode) ? undefined : executor?.start());
    if (!failsFast(flags)) await startThreads();
    const judge = (await import('./libraries/verdict.js'))[job] as Judge<Outcomes[Job]>;
    return await withProgress('Working', async (progress) => {
      const options: ReportOptions = {
        ...libraryOptions(flags),
        executor,
        signal: stop.signal,
        onProgress: progress.update,
        onLook({ text }) {
          startThreads();
          // Of several generators, another may have failed.
          if (names.length <= 1) progress.state = text;
        },
        onFinding:
          isatty(2) && !failsFast(flags)
            ? (finding) => {
                progress.clear();
                for (const line of wrap(finding, 'Already: ')) tell(line);
              }
            : undefined,
        // The deep battery's lines go with the results, unless those are JSON.
        onStep(step) {
          if (step.bytes >= BYTES_BEFORE_THREADS) executor?.start();
          progress.clear();
          if (flags.json) tell(stepText(step));
          else print(table('l', [[{ text: stepText(step), style: step.verdict }]], ''));
        },
      };
      if (flags.input === undefined) return judgeGenerators(names, options, judge);
      const { withInput } = await import('./sources/input.js');
      return [await withInput(flags.input, flags, (file) => judge(file, options))];
    });
  } finally {
    forgetStatusOfCode();
    stopListening?.();
    stop.abort();
    await executor?.close();
  }
}
