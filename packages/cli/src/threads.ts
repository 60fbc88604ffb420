import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { type Job, sliceRunner } from './jobs.js';

/** Numbered tasks, each one slice of one job. */
export interface Work<Result> {
  jobs: Job[];
  tasks: number;
  taskAt(index: number): [job: number, slice: number];
  /** Gets the results in the order of the tasks, whichever ends first. True stops the work. */
  accept(result: Result, index: number): boolean;
  /** Keeps every slice off this thread, so that a signal's handler can run at any moment. */
  keepResponsive?: boolean;
}

/** Enough tasks under way that one slow slice does not leave threads idle. */
const TASKS_PER_THREAD = 8;

/** The worker is built beside this file, as the same kind of module. */
const WORKER = new URL(`worker${extname(import.meta.url)}`, import.meta.url).href;

async function runHere<Result>({ jobs, tasks, taskAt, accept }: Work<Result>): Promise<void> {
  const runners = await Promise.all(jobs.map(sliceRunner));
  for (let index = 0; index < tasks; index++) {
    const [job, slice] = taskAt(index);
    if (accept(runners[job](slice) as Result, index)) return;
  }
}

/** A refusal comes back from a thread as it was thrown. Anything else means that the thread died. */
function explainFailure(error: Error): Error {
  if (error instanceof RangeError) return error;
  return new RangeError(
    `a worker thread died (${error.message}). If memory ran out, try fewer --threads.`,
  );
}

/**
 * Does the work on up to `threads` threads. More than there are cores would only cost time and
 * memory, so no more are started. Their number never changes a result.
 */
export async function runInOrder<Result>(
  work: Work<Result>,
  threads = Number.POSITIVE_INFINITY,
): Promise<void> {
  const { jobs, tasks, taskAt, accept, keepResponsive } = work;
  const size = Math.min(threads, availableParallelism(), tasks);
  if (size === 0 || (size === 1 && !keepResponsive)) return runHere(work);
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: WORKER,
    minThreads: size,
    maxThreads: size,
    workerData: jobs,
    recordTiming: false,
  });
  // A failure that matters also rejects a task. The pool's own reports are of idle threads, and of
  // unwanted results that arrive while it closes.
  pool.on('error', () => {});
  const underWay: Promise<Result>[] = [];
  try {
    for (let index = 0, started = 0; index < tasks; index++) {
      while (started < Math.min(tasks, index + size * TASKS_PER_THREAD)) {
        const result = pool.run(taskAt(started++)).catch((error) => {
          throw explainFailure(error);
        });
        // Tasks that are no longer wanted fail when the pool ends. The others are awaited below.
        result.catch(() => {});
        underWay.push(result);
      }
      if (accept((await underWay.shift()) as Result, index)) return;
    }
  } finally {
    await pool.destroy();
  }
}
