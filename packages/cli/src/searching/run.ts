import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { type Findings, Gathering, type Search } from '@prng/analysis';
import { writeAtomically } from '../files.js';
import type { Job } from '../search-kinds.js';
import { tell, toJson, writeError } from '../terminal/output.js';
import { type Progress, withProgress } from '../terminal/progress.js';
import { Threads, usableThreads } from '../threads.js';
import { runInOrder, TASKS_PER_THREAD } from './in-order.js';
import { canonical, readRecord, type SearchRecord, type Shard, storedForm } from './records.js';

export interface RunOptions {
  shard?: Shard;
  checkpoint?: string;
  threads?: number;
}

/** Checkpoints are written this often, or less if writing them would take a tenth of the time. */
const SAVE_EVERY_MS = 1000;

function resume(path: string, job: Job, shard: Shard): SearchRecord | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile())
    throw new RangeError(`${path} cannot hold a checkpoint: it is not a plain file`);
  const record = readRecord(path, 'checkpoint');
  if (canonical([record.search, record.shard]) === canonical([job, shard])) return record;
  // A log's values would fill the screen.
  const { values: _values, ...settings } = record.search.settings as { values?: unknown };
  throw new RangeError(
    `${path} is the checkpoint of another search, and is left as it is: ${record.search.kind} ` +
      `${toJson(settings)}, shard ${record.shard.index}/${record.shard.count}`,
  );
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Saves and ends the process when it is told to stop. Returns a function that undoes this. */
function saveOnSignal(save: () => void, checkpoint: string): () => void {
  const stop = (signal: (typeof SIGNALS)[number]) => {
    writeError('\n');
    try {
      save();
      tell(`prng: stopped; the same command resumes from ${checkpoint}`);
    } catch (error) {
      tell(`prng: ${(error as Error).message}`);
    }
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return () => {
    for (const signal of SIGNALS) process.off(signal, stop);
  };
}

/** Runs one shard of the search, which by default is all of it. */
export async function runShard(
  job: Job,
  search: Search<unknown>,
  options: RunOptions,
): Promise<SearchRecord> {
  const { shard = { index: 1, count: 1 }, checkpoint } = options;
  const slices = Math.max(0, Math.ceil((search.slices - shard.index + 1) / shard.count));
  const gathering = new Gathering(search);
  const earlier = checkpoint === undefined ? undefined : resume(checkpoint, job, shard);
  if (earlier) gathering.add(earlier);
  const first = earlier?.done ?? 0;
  let done = first;
  const record = () => ({ search: job, shard, done, ...gathering.findings });

  let nextSave = 0;
  const save = () => {
    const start = performance.now();
    if (checkpoint !== undefined)
      writeAtomically(checkpoint, `${toJson(storedForm('checkpoint', record()))}\n`);
    nextSave = performance.now() + Math.max(SAVE_EVERY_MS, 10 * (performance.now() - start));
  };
  const accept = (findings: Findings, progress: Progress) => {
    gathering.add(findings);
    done++;
    if (performance.now() > nextSave) save();
    // A search that can stop early is as far on as its slices or its finds say.
    const found = search.settled && search.top > 1 ? gathering.share : 0;
    progress.update(Math.max(done / slices, found));
    return gathering.settled;
  };
  const tasks = gathering.settled ? 0 : slices - first;
  const size = Math.min(usableThreads(options.threads), tasks);
  // With a checkpoint this thread stays free, so that the handler of Ctrl-C can run at any moment.
  const threads =
    size > 1 || (size > 0 && checkpoint !== undefined) ? new Threads(size) : undefined;
  const runSlice = async (slice: number) =>
    threads ? threads.run<Findings>({ search: job, slice }) : search.run(slice);
  const work = (progress: Progress) =>
    runInOrder(
      tasks,
      threads ? size * TASKS_PER_THREAD : 1,
      (i) => runSlice(shard.index - 1 + (first + i) * shard.count),
      (findings) => accept(findings, progress),
    );

  const stopListening = checkpoint === undefined ? undefined : saveOnSignal(save, checkpoint);
  try {
    save();
    await withProgress('Searching', work, first / slices);
    save();
  } finally {
    // What follows is long work on this thread, which a listener would make deaf to Ctrl-C.
    stopListening?.();
    await threads?.close();
  }
  return record();
}
