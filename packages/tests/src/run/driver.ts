// The two ways to feed a run: all at once, or as the values come and with the help of an executor.
import { testCounts } from './schedules/counts.js';
import type { BatteryResult } from '../results.js';
import type { Values } from '../input/scale/scale.js';
import type { Chunk } from '../values/chunk.js';
import type { Stream } from '../input/stream.js';
import { checkOptions, type RunOptions } from './options.js';
import { Pace } from './pace.js';
import type { Executor, Piece, Piecework } from './pieces.js';
import type { Part } from './test-reader.js';
import { Run, type Trial } from './run.js';
import { SEGMENT_WORDS } from './segment-cutter.js';

/** Tests a stream whose batches are at hand, on this thread. */
export function testAtOnce(stream: Stream, options: RunOptions): BatteryResult {
  if (options.battery === 'deep') {
    throw new RangeError('the deep battery takes its time: call testStream for it');
  }
  const run = new Run(stream, options);
  for (const batch of stream.batches as Iterable<Values | Chunk>) {
    for (const _ of run.take(batch));
    if (run.done) break;
  }
  run.end();
  const { piecework } = run;
  for (const piece of piecework?.ready ?? []) piecework?.accept(piece, piecework.do(piece));
  return run.judge(run.count).result;
}

/** Each segment under way holds 16 MB, and each thread some more. So many keep all below 1 GB. */
const MOST_SEGMENTS_UNDER_WAY = 16;

/** How many pieces like this one may be with the executor while the work goes on; 0 to do it here. */
function roomFor({ words, recipe, selection }: Piece, { size }: Executor): number {
  if (!words && recipe === undefined) return 0;
  if (!words) return selection.battery === 'deep' ? 4 * size : Infinity;
  // Sending a short segment away takes longer than counting it.
  return words.length < SEGMENT_WORDS / 16 ? 0 : Math.min(MOST_SEGMENTS_UNDER_WAY, 2 * size);
}

async function countsTrial(stream: Stream, options: RunOptions): Promise<Trial> {
  checkOptions(options);
  const table: [unknown, number][] = [];
  for await (const batch of stream.batches) {
    for (const pair of batch as typeof table) table.push(pair);
  }
  return { ...testCounts(stream, table, options.expect), bytes: 0, sample: new Float64Array(0) };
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
  if (stream.holdsCounts) return yield await countsTrial(stream, options);
  const { executor, signal } = options;
  const run = new Run(stream, options);
  const source = stream.batches;
  const batches =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const pace = new Pace(options, options.time);
  const underWay: { piece: Piece; parts: Part[] | Promise<Part[]> }[] = [];
  let last: Trial | undefined;

  /** The time and the signal only end the reading of `deep`, whose verdict is on all that was read. */
  async function breathe(): Promise<void> {
    await pace.breathe(run.progress);
    if (options.battery !== 'deep') signal?.throwIfAborted();
  }

  /** Accepts parts, in order, until no more than `left` pieces are under way. Pauses wherever a verdict is due. */
  async function* gather(piecework: Piecework, left: number): AsyncGenerator<number> {
    for (const { piece, parts } of underWay.splice(0, Math.max(0, underWay.length - left))) {
      piecework.accept(piece, (await (run.isEndless ? parts : pace.wait(parts))) ?? []);
      await breathe();
      const doubling = piecework.doublingAfter(piece);
      if (doubling) yield doubling;
    }
  }

  /** Starts the pieces that are ready. */
  async function* work(piecework: Piecework): AsyncGenerator<number> {
    for (const piece of piecework.ready.splice(0)) {
      const room = executor ? roomFor(piece, executor) : 0;
      const parts = executor && room > 0 ? executor.run(piece) : piecework.do(piece);
      // If an earlier piece fails, this one is never awaited.
      Promise.resolve(parts).catch(() => {});
      underWay.push({ piece, parts });
      // A pipe may stall, so its verdicts must not wait for more of it.
      const isAwaited = !stream.seek && piecework.doublingAfter(piece);
      yield* gather(piecework, isAwaited ? 0 : room);
    }
  }

  /** Feeds the run, and pauses whenever pieces may be ready. */
  async function* feed(): AsyncGenerator<void> {
    while (!run.done && !pace.isOver) {
      if (run.skipsAhead()) {
        yield;
        await breathe();
        continue;
      }
      const next = await pace.wait(batches.next());
      if (!next || next.done) break;
      for (const _ of run.take(next.value)) {
        yield;
        if (run.done || pace.isOver) break;
      }
      await breathe();
    }
    await breathe();
    yield run.end();
  }

  /** Does all the work, and pauses at each length at which a verdict is due. */
  async function* lengths(): AsyncGenerator<number> {
    for await (const _ of feed()) {
      if (run.piecework) yield* work(run.piecework);
      else if (!run.done && run.hasDoubledSince(last?.values)) yield run.count;
    }
    options.onKept?.(run.kept);
    if (run.piecework) yield* gather(run.piecework, 0);
  }

  try {
    for await (const values of lengths()) {
      last = run.judge(values, false);
      yield last;
      if (last.result.verdict === 'fail') return;
    }
    if (last?.values !== run.count || !run.isCurrentAt(run.count)) yield run.judge(run.count);
  } finally {
    pace.close();
    // The source is told to close, but not waited for: it may be stalled.
    Promise.resolve(batches.return?.(undefined)).catch(() => {});
  }
}
