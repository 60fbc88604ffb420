// No thread can stop a call of its own that never returns. So a command that judges someone's code
// runs again on a second thread, and the first one only watches it.
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { tell } from './terminal/output.js';
import { builtFile } from './threads.js';

/** Once the command should have stopped, calls that have taken this long count as stuck. */
const STUCK_MS = 1000;
const LOOK_EVERY_MS = 50;

/** The places in the memory that both threads share. Times are in milliseconds, and 0 is none. */
const CALLS_BEGAN = 0;
const SOURCE = 1;
const DEADLINE = 2;

export const isWatched = workerData?.watched !== undefined;
const watched: Float64Array = workerData?.watched ?? new Float64Array(new SharedArrayBuffer(24));

/** Shows that the code of the source with this number is running. Gives a function that ends that. */
export function enterCode(source: number): () => void {
  watched[SOURCE] = source;
  watched[CALLS_BEGAN] = Date.now();
  return () => {
    watched[CALLS_BEGAN] = 0;
  };
}

export function startClock(seconds?: number): void {
  if (seconds) watched[DEADLINE] = Date.now() + 1000 * seconds;
}

/** Listens for the first Ctrl-C, which a watched thread is told of. Gives a function that ends that. */
export function onInterrupt(listener: () => void): () => void {
  const [emitter, event] = isWatched && parentPort ? [parentPort, 'message'] : [process, 'SIGINT'];
  emitter.once(event, listener);
  // Like a signal's listener, this one must not keep its thread alive.
  parentPort?.unref();
  return () => emitter.off(event, listener);
}

/** Runs this command again under watch, and ends the process when that ends or is stuck. */
export async function runWatched(names: string[]): Promise<never> {
  const argv = process.argv.slice(2);
  const worker = new Worker(builtFile('prng'), { argv, workerData: { watched } });
  let isInterrupted = false;
  onInterrupt(() => {
    isInterrupted = true;
    worker.postMessage('interrupt');
  });
  const hasPassed = (time: number, by = 0) => time > 0 && Date.now() > time + by;
  const look = () => {
    const isOver = isInterrupted || hasPassed(watched[DEADLINE]);
    if (!isOver || !hasPassed(watched[CALLS_BEGAN], STUCK_MS)) return;
    const cause = isInterrupted ? 'Ctrl-C' : '--time';
    tell(`prng: the code of ${names[watched[SOURCE]]} did not return, and was stopped by ${cause}`);
    process.exit(2);
  };
  setInterval(look, LOOK_EVERY_MS).unref();
  const [status] = await once(worker, 'exit');
  process.exit(status);
}
