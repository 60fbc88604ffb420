import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import type { Piece } from '@prng/verdict';
import type { Piscina } from 'piscina';
import type { Job } from './search-kinds.js';

/** Work for a thread, as plain data: a piece of a battery, or a slice of a search. */
export type Task = Piece | { search: Job; slice: number };

/** The command's entry points are built beside this file, as the same kind of module. */
export const builtFile = (name: string): URL =>
  new URL(`${name}${extname(import.meta.url)}`, import.meta.url);

/** Every battery has work for so many. The others start if there is more. */
const THREADS_AT_START = 10;

/** More threads than cores would only cost time and memory. */
export function usableThreads(wanted = Number.POSITIVE_INFINITY): number {
  return Math.min(wanted, availableParallelism());
}

/** A refusal comes back from a thread as it was thrown. Anything else means that the thread died. */
function explainFailure(error: Error): never {
  if (error instanceof RangeError) throw error;
  throw new RangeError(
    `a worker thread died (${error.message}). If memory ran out, try fewer --threads.`,
  );
}

/** Worker threads, which start when the first task comes. Their number never changes a result. */
export class Threads {
  readonly size: number;
  readonly #tasksInHand: number;
  #pool: Promise<Piscina> | undefined;

  /** With one task in reserve, a thread need not wait while this one is busy. */
  constructor(size: number, tasksInHand = 2) {
    this.size = size;
    this.#tasksInHand = tasksInHand;
  }

  /** Starts them now, so that they get ready while this thread loads and proves. */
  start(): Promise<Piscina> {
    this.#pool ??= import('./libraries/pool.js').then(({ Piscina }) => {
      const pool = new Piscina({
        filename: builtFile('worker').href,
        minThreads: Math.min(this.size, THREADS_AT_START),
        maxThreads: this.size,
        concurrentTasksPerWorker: this.#tasksInHand,
        // Otherwise a thread sends no result until it has done all the tasks that it has in hand.
        atomics: 'disabled',
        idleTimeout: Number.POSITIVE_INFINITY,
        recordTiming: false,
      });
      // A failure that matters also rejects a task. The pool's own reports are of idle threads, and
      // of unwanted results that arrive while it closes.
      return pool.on('error', () => {});
    });
    return this.#pool;
  }

  async run<Result>(task: Task): Promise<Result> {
    return (await this.start()).run(task).catch(explainFailure);
  }

  /** Stops the threads. Tasks that are still under way fail. */
  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }
}
