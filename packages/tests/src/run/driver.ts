// Drives a schedule: all at once, or as the batches come and with the help of an executor.

import { resolve } from '../input/resolve.js';
import type { Stream, StreamBatch } from '../input/stream.js';
import type { BatteryResult } from '../results.js';
import { SEGMENT_WORDS } from '../segments.js';
import type { Part } from '../test.js';
import { checkOptions, type RunOptions } from './options.js';
import { Pace } from './pace.js';
import type { Executor, Piece } from './pieces.js';
import { scheduleFor } from './schedules/choice.js';
import type { Schedule } from './schedules/schedule.js';
import type { Trial } from './trial.js';

/** Tests a stream whose batches are at hand, on this thread. */
export function testAtOnce(stream: Stream, options: RunOptions): BatteryResult {
  if (options.battery === 'deep') {
    throw new RangeError('the deep battery takes its time: call testStream for it');
  }
  checkOptions(options);
  const schedule = scheduleFor(resolve(stream, options), options);
  for (const batch of stream.batches as Iterable<StreamBatch>) {
    for (const _ of schedule.push(batch));
    if (schedule.done) break;
  }
  schedule.end();
  for (const { piece, run } of schedule.takeReady()) schedule.accept(piece, run());
  return (schedule.results() as Trial).result;
}

/** Each segment under way holds 16 MB, and each thread some more. So many keep all below 1 GB. */
const MOST_SEGMENTS_UNDER_WAY = 16;

/** How many pieces like this one may be with the executor while the work goes on; 0 to do it here. */
function roomFor({ words, recipe, selection }: Piece, { size }: Executor): number {
  if (!words && recipe === undefined) return 0;
  if (!words) return selection.battery === 'deep' ? 8 * size : Infinity;
  // Sending a short segment away takes longer than counting it.
  return words.length < SEGMENT_WORDS / 16 ? 0 : Math.min(MOST_SEGMENTS_UNDER_WAY, 2 * size);
}

type NextBatch = () => Promise<IteratorResult<StreamBatch> | undefined>;

/** Every verdict of the schedule. `mayStall` says that the next batch may be long in coming. */
async function* trialsOf(
  schedule: Schedule,
  nextBatch: NextBatch,
  pace: Pace,
  options: RunOptions,
  mayStall: boolean,
): AsyncGenerator<Trial> {
  const { executor, signal } = options;
  // The time and the signal only end the reading of `deep`, whose verdict is on all that was read.
  const outlastsStop = options.battery === 'deep';
  const underWay: { piece: Piece; parts: Part[] | Promise<Part[]> }[] = [];

  async function breathe(): Promise<void> {
    await pace.breathe(schedule.progress);
    if (!outlastsStop) signal?.throwIfAborted();
  }

  function* interim(): Generator<Trial> {
    const trial = schedule.takeInterim();
    if (trial) yield trial;
  }

  /** Accepts parts, in order, until no more than `left` pieces are under way. */
  async function* gather(left: number): AsyncGenerator<Trial> {
    for (const { piece, parts } of underWay.splice(0, Math.max(0, underWay.length - left))) {
      schedule.accept(piece, (await (outlastsStop ? parts : pace.wait(parts))) ?? []);
      await breathe();
      yield* interim();
    }
  }

  /** Starts the tasks that are ready. */
  async function* work(): AsyncGenerator<Trial> {
    for (const { piece, run, precedesVerdict, meanwhile } of schedule.takeReady()) {
      // A verdict must not wait for more of a pipe, nor depend on how far a file has been read.
      const isAwaited = mayStall && precedesVerdict;
      // A piece that this thread could only wait for is done here.
      const room = executor && (!isAwaited || meanwhile) ? roomFor(piece, executor) : 0;
      const parts = executor && room > 0 ? executor.run(piece) : run();
      // If an earlier piece fails, this one is never awaited.
      Promise.resolve(parts).catch(() => {});
      underWay.push({ piece, parts });
      if (isAwaited && room > 0) {
        await pace.giveWay();
        meanwhile?.();
      }
      yield* gather(isAwaited ? 0 : room);
    }
    yield* interim();
  }

  while (!schedule.done && !pace.isOver) {
    if (schedule.skipAhead()) {
      yield* work();
    } else {
      const next = await nextBatch();
      if (!next || next.done) break;
      for (const _ of schedule.push(next.value)) {
        yield* work();
        if (schedule.done || pace.isOver) break;
      }
    }
    await breathe();
  }
  await breathe();
  schedule.end();
  yield* work();
  options.onKept?.(schedule.kept);
  yield* gather(0);
  const last = schedule.results();
  if (last) yield last;
}

/**
 * Runs a battery on a stream, and gives its verdict. The deep battery gives one whenever the length
 * has doubled, and stops at the first failure. How the stream is cut into batches never matters.
 *
 * @example
 * const stream = generatorStream(xoshiro256pp(1));
 * for await (const { bytes, result } of testStream(stream, { battery: 'deep', maxBytes: 2 ** 16 })) {
 *   console.log(bytes, result.verdict);
 * }
 */
export async function* testStream(stream: Stream, options: RunOptions = {}): AsyncGenerator<Trial> {
  checkOptions(options);
  const source = stream.batches;
  const batches =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const pace = new Pace(options, options.time);
  try {
    // A stream's fields may depend on its first batch.
    const waiting = [await pace.wait(batches.next())];
    const nextBatch = async () => (waiting.length > 0 ? waiting.pop() : pace.wait(batches.next()));
    const resolved = resolve(stream, options);
    const schedule = scheduleFor(resolved, options);
    const mayStall = resolved.data.kind !== 'seekable';
    for await (const trial of trialsOf(schedule, nextBatch, pace, options, mayStall)) {
      yield trial;
      if (trial.result.verdict === 'fail' && !trial.look) return;
    }
  } finally {
    pace.close();
    // The source is told to close, but not waited for: it may be stalled.
    Promise.resolve(batches.return?.(undefined)).catch(() => {});
  }
}
