import type { BatteryResult } from '../results.js';
import { testStream } from '../run/driver.js';
import type { RunOptions } from '../run/options.js';
import { doPiece, type Executor } from '../run/pieces.js';
import type { Trial } from '../run/trial.js';
import type { TestsOptions } from '../run-tests.js';
import { selectTests } from '../selection.js';
import type { Counts } from '../test.js';
import type { Values } from '../values/values.js';

/** A substream, after `start` words. @deprecated Use `Piece`. */
export interface Segment {
  words: Uint32Array;
  start: number;
}

/** @deprecated Use `Part`. */
export type SegmentCounts = (Counts | undefined)[];

/** Somewhere else to call `countSegment`. @deprecated Use `Executor`. */
export interface SegmentPool {
  size: number;
  /** Must give what `countSegment` does. */
  count(segment: Segment): Promise<SegmentCounts>;
}

/** @deprecated Use `RunOptions`. */
export interface DeepOptions extends TestsOptions, Pick<RunOptions, 'maxBytes'> {
  pool?: SegmentPool;
}

/** @deprecated Use `Trial`. */
export type DeepStep = BatteryResult & Omit<Trial, 'result'>;

/** Counts one segment of a deep test. @deprecated Use `doPiece`. */
export function countSegment({ words, start }: Segment): SegmentCounts {
  const selection = { battery: 'deep' } as const;
  const supply = { values: Infinity, levels: 2 ** 32, exactLevels: 2 ** 32 };
  const tests = [...selectTests(selection, supply).keys()];
  const piece = { selection, supply, tests, repetition: 0, start, length: words.length, words };
  return doPiece(piece).map(({ counts }) => counts);
}

/** A pool as an executor of segments. @deprecated Write an `Executor`. */
export function executorOfPool(pool: SegmentPool): Executor {
  return {
    size: pool.size,
    async run({ words, start }) {
      const all = await pool.count({ words: words as Uint32Array, start });
      return all.map((counts) => ({ repeats: [], valuesRead: counts?.wordsRead ?? 0, counts }));
    },
  };
}

type Chunks = AsyncIterable<Values> | Iterable<Values>;

function trials(batches: Chunks, { range, bits, storedBits, pool, ...options }: DeepOptions) {
  const executor = pool && executorOfPool(pool);
  const maxBytes = options.battery === 'deep' ? options.maxBytes : undefined;
  return testStream({ batches, range, bits, storedBits }, { ...options, maxBytes, executor });
}

/** The deep battery, with a verdict at each doubling. @deprecated Use `testStream`. */
export async function* deepTests(
  chunks: Chunks,
  options: DeepOptions = {},
): AsyncGenerator<DeepStep> {
  for await (const { result, ...trial } of trials(chunks, { ...options, battery: 'deep' })) {
    yield { ...result, ...trial };
  }
}

/** Tests chunks of values as they arrive. @deprecated Use `testStream`. */
export async function testChunks(
  chunks: Chunks,
  options: DeepOptions = {},
): Promise<BatteryResult> {
  let last: BatteryResult | undefined;
  if (options.battery === 'deep') for await (last of deepTests(chunks, options));
  else for await ({ result: last } of trials(chunks, options));
  return last as BatteryResult;
}
