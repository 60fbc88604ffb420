import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import type { Piscina } from 'piscina';
import type { Job, Task } from './jobs.js';

/** The worker is built beside this file, as the same kind of module. */
const WORKER = new URL(`worker${extname(import.meta.url)}`, import.meta.url).href;

/** A battery has at least so many slices. */
const SLICES_OF_A_BATTERY = 10;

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

/** Worker threads, which start when the first job comes. Their number never changes a result. */
export class Threads {
  readonly #size: number;
  #pool: Promise<Piscina> | undefined;
  #jobs = 0;

  constructor(size: number) {
    this.#size = size;
  }

  async #open(slices: number): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const pool = new Piscina({
      filename: WORKER,
      minThreads: Math.min(this.#size, slices),
      maxThreads: this.#size,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
    });
    // A failure that matters also rejects a task. The pool's own reports are of idle threads, and of
    // unwanted results that arrive while it closes.
    pool.on('error', () => {});
    return pool;
  }

  /** Starts the threads now, so that they get ready while this one loads and proves. */
  async warmUp(): Promise<void> {
    this.#pool ??= this.#open(SLICES_OF_A_BATTERY);
    await this.#pool;
  }

  /** A function that does one slice of the job on a thread, and may hand buffers over to it. */
  runner<Result>(
    job: Job,
    slices: number,
  ): (slice: unknown, transferList?: ArrayBuffer[]) => Promise<Result> {
    const id = this.#jobs++;
    this.#pool ??= this.#open(slices);
    const opening = this.#pool;
    return async (slice, transferList) =>
      (await opening)
        .run({ id, job, slice } satisfies Task, { transferList })
        .catch(explainFailure);
  }

  /** Stops the threads. Slices that are still under way fail. */
  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }
}
