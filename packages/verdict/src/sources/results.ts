// Code that does not give a number at once, but a word, a token, a row, or a promise.
import { areShuffles, type Batch, type Input, SAMPLE_VALUES, type Values } from '@prng/tests';
import type { Draws } from '../code/draws.js';
import { gave, Refusal, shown } from '../code/refusals.js';
import { type ResultReader, resultReader } from '../code/results.js';
import { openFile } from './file.js';
import { lookAhead } from './look-ahead.js';
import type { Guard, OpenOptions, Subject } from './source.js';

/** About how many times as long as on SIMD a value takes, when it is a part of a result, and when it is awaited. */
const PART_COST = 64;
const AWAITED_COST = 512;

/** Calls pause after so long, so that slow code can be stopped in time. */
const RUN_MS = 20;

/** Reading the clock takes longer than a quick call, so it is read only after so many. */
const CALLS_PER_LOOK = 16;

/** So many results, or as many as have a sample's values, show their kind and their symbols. */
const TELLING_RESULTS = 4096;
const FEWEST_TELLING_RESULTS = 64;

const lengthOf = (result: unknown): number => Object(result).length || 1;

/** The results in order, in runs. No call is made before the promise of the one before has settled. */
async function* runsOf(draws: Draws, guard: Guard): AsyncGenerator<unknown[]> {
  for (let hasEnded = false; !hasEnded; ) {
    const run: unknown[] = [];
    const until = Date.now() + RUN_MS;
    const hasTime = () => run.length % CALLS_PER_LOOK > 0 || Date.now() < until;
    let size = 0;
    while (size < SAMPLE_VALUES && hasTime()) {
      const drawn: unknown = guard(draws.next);
      const result = drawn instanceof Promise ? await drawn : drawn;
      hasEnded = result === undefined;
      if (hasEnded) break;
      run.push(result);
      size += lengthOf(result);
    }
    if (run.length > 0) yield run;
  }
}

/** The same, with a first run that is long enough to tell the results by. */
async function* withTellingStart(runs: AsyncIterable<unknown[]>, limit = Infinity) {
  let start: unknown[] | undefined = [];
  for await (const run of runs) {
    if (!start) {
      yield run;
      continue;
    }
    start = start.concat(run);
    const values = start.length * lengthOf(start[0]);
    const hasSample = values >= SAMPLE_VALUES && start.length >= FEWEST_TELLING_RESULTS;
    if (start.length < TELLING_RESULTS && !hasSample && values < limit) continue;
    yield start;
    start = undefined;
  }
  if (start?.length) yield start;
}

interface Code {
  name: string;
  call: string;
  draws: Draws;
  isAwaited: boolean;
}

async function* batchesOf(
  runs: AsyncIterable<unknown[]>,
  { valuesOf, description }: ResultReader,
  { name, call }: Code,
): AsyncGenerator<Batch> {
  let calls = 0;
  for await (const run of runs) {
    const values: (number | bigint)[] = [];
    for (const result of run) {
      calls++;
      const own = valuesOf(result);
      if (!own?.length) {
        const problem = `which does not fit the first results, read as ${description}`;
        throw gave(`call ${calls} of ${name}`, call, result, problem);
      }
      for (let i = 0; i < own.length; i++) values.push(own[i]);
    }
    yield { values: values as Values };
  }
}

/** The part of a subject that its values decide. */
type Opened = Pick<Subject, 'stream' | 'annotate'>;

/** Opens the results as a file of them would be opened. */
export async function openResults(code: Code, options: OpenOptions): Promise<Opened> {
  const { guard = (calls) => calls(), expect, limit, range, bits } = options;
  const runs = withTellingStart(runsOf(code.draws, guard), limit);
  const { first, all } = await lookAhead(runs, options);
  const cost = code.isAwaited ? AWAITED_COST : PART_COST;
  if (expect !== undefined || !first || areShuffles(first)) {
    const evident = expect === undefined && first ? 'shuffle' : undefined;
    const stream = { batches: all, range, bits, expect: evident, cost };
    return { stream, annotate: ({ result }) => result };
  }

  const reader = resultReader(first);
  if (!reader) {
    throw new Refusal(
      `${code.name} gave ${shown(first[0])} and others like it, which are neither numbers nor made of a few symbols that recur, in ${code.call}`,
    );
  }
  const batches = batchesOf(all, reader, code);
  const input: Input = {
    ...reader,
    name: code.name,
    finite: false,
    isText: false,
    remarks: [],
    batches,
  };
  const { stream, annotate } = await openFile(input, options);
  return { stream: { ...stream, cost }, annotate };
}
