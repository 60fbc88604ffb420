import { integerIn } from '@prng/core/engine';
import { stretchOfChunk } from '../input/chunk.js';
import type { ExactValues } from '../input/first-values.js';
import { SAMPLE_VALUES } from '../input/inference.js';
import { Intake, type IntakeOptions } from '../input/intake.js';
import { stretchOf, type Values } from '../input/scale.js';
import type { BatteryResult } from '../results.js';
import { ChunkRun } from '../session.js';
import { FEWEST_VALUES } from '../tally.js';
import { DeepRun, type SegmentPool } from './deep-run.js';

/** Options of {@link deepTests}. */
export interface DeepOptions extends IntakeOptions {
  /** The most bytes to read. A value counts as the whole bytes that hold it. */
  maxBytes?: number;
  /** Counts segments elsewhere. The results are the same. */
  pool?: SegmentPool;
}

/** The verdict on all that has been read so far. */
export interface DeepStep extends BatteryResult {
  values: number;
  bytes: number;
  /** The first values as fractions, for a picture. */
  sample: Float64Array;
  /** The values that `keep` asks for. */
  kept?: ExactValues;
}

/**
 * The deep battery. It gives a verdict whenever the length has doubled, and one on all that was read
 * when the chunks end. It stops at the first failure.
 *
 * @example
 * const chunks = [xoshiro256pp(1).fill(new Uint32Array(100_000))];
 * for await (const { bytes, verdict } of deepTests(chunks, { maxBytes: 2 ** 30 })) {
 *   console.log(bytes, verdict);
 * }
 */
export async function* deepTests(
  chunks: AsyncIterable<Values> | Iterable<Values>,
  options: DeepOptions = {},
): AsyncGenerator<DeepStep> {
  const { maxBytes = Number.MAX_SAFE_INTEGER, pool } = options;
  integerIn(maxBytes, 'the most bytes', 1, Number.MAX_SAFE_INTEGER);
  let run: DeepRun | undefined;
  let bytesPerValue = 1;
  let taken = 0;
  const most = () => Math.floor(maxBytes / bytesPerValue);
  const intake = new Intake(options, (chunk, scale) => {
    run ??= new DeepRun(scale, pool);
    bytesPerValue = Math.ceil((intake.storedBits ?? Math.log2(scale.exactLevels)) / 8);
    const wanted = stretchOfChunk(chunk, 0, most() - taken);
    taken += wanted.low.length;
    run.push(wanted);
  });
  const step = (values: number, result: BatteryResult): DeepStep => ({
    ...result,
    values,
    bytes: values * bytesPerValue,
    sample: intake.sample,
    kept: intake.kept,
  });

  /** Feeds the values in, and pauses whenever segments may be complete. */
  async function* feed() {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += SAMPLE_VALUES) {
        intake.push(stretchOf(chunk, at, at + SAMPLE_VALUES));
        if (intake.full || intake.count >= most()) intake.flush();
        yield;
        if (intake.full || taken >= most()) return;
      }
    }
    if (intake.count >= FEWEST_VALUES) intake.flush();
    yield;
  }

  for await (const _ of feed()) {
    for await (const values of run?.doublings() ?? []) {
      const result = (run as DeepRun).judge(values, values === most());
      yield step(values, result);
      if (result.verdict === 'fail') return;
    }
  }
  if (!run) {
    yield step(intake.count, new ChunkRun({}).finish());
  } else if (!run.hasJudged(taken)) {
    await run.finish();
    yield step(taken, run.judge(taken, true));
  }
}
