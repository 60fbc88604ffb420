import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type Job, sliceRunner } from './jobs.js';

/** Numbered tasks, each one slice of one job. */
export interface Work<Result> {
  jobs: Job[];
  tasks: number;
  taskAt(index: number): [job: number, slice: number];
  /** Gets the results in the order of the tasks, whichever ends first. True stops the work. */
  accept(result: Result, index: number): boolean;
}

/** Enough tasks under way that one slow slice does not leave threads idle. */
const TASKS_PER_THREAD = 8;

async function runHere<Result>({ jobs, tasks, taskAt, accept }: Work<Result>): Promise<void> {
  const runners = await Promise.all(jobs.map(sliceRunner));
  for (let index = 0; index < tasks; index++) {
    const [job, slice] = taskAt(index);
    if (accept(runners[job](slice) as Result, index)) return;
    // Lets Ctrl-C be noticed.
    await setImmediate();
  }
}

/** Does the work on `threads` threads, all cores by default. Their number never changes a result. */
export async function runInOrder<Result>(
  work: Work<Result>,
  threads = availableParallelism(),
): Promise<void> {
  const { jobs, tasks, taskAt, accept } = work;
  const size = Math.min(threads, tasks);
  if (size <= 1) return runHere(work);
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: join(__dirname, 'worker.cjs'),
    minThreads: size,
    maxThreads: size,
    workerData: jobs,
    recordTiming: false,
  });
  const underWay: Promise<Result>[] = [];
  try {
    for (let index = 0, started = 0; index < tasks; index++) {
      while (started < Math.min(tasks, index + size * TASKS_PER_THREAD)) {
        const result = pool.run(taskAt(started++));
        // Tasks that are no longer wanted fail when the pool ends. The others are awaited below.
        result.catch(() => {});
        underWay.push(result);
      }
      if (accept((await underWay.shift()) as Result, index)) return;
    }
  } finally {
    // The pool reports an unwanted result that arrives while it closes as an error.
    pool.on('error', () => {});
    await pool.destroy();
  }
}
