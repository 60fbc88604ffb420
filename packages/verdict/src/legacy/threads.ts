// The options `spread` and `pool`, as an executor.
import * as tests from '@prng/tests';
import { parseGenerator } from '../generators/parse.js';
import { startGenerator } from '../generators/start.js';
import { doPiece } from '../pieces.js';
import type { BatteryOptions } from '../report.js';
import { JUDGING_SEED, paperSeeding, type Recipe } from '../sources/generators.js';

/** A battery on a named or described generator, as plain data. @deprecated Use `Piece`. */
export interface TestJob extends Recipe {
  selection: tests.Selection;
  limit?: number;
}

/** Does one slice of a job, by its number. @deprecated Use `Executor`. */
export type SliceRunner = (slice: number) => tests.SliceResult | Promise<tests.SliceResult>;

/** @deprecated Use `BatteryOptions`. */
export interface TestOptions extends BatteryOptions {
  /** For the deep battery: somewhere else to count. @deprecated Use `executor`. */
  pool?: tests.SegmentPool;
  /** Has a job's slices done elsewhere, or with `undefined` here. @deprecated Use `executor`. */
  spread?(job: TestJob, slices: number): SliceRunner | undefined;
}

function runOf({ spec, start, selection, limit, paperSeeds }: TestJob): tests.GeneratorRun {
  const create = parseGenerator(spec);
  const rng = startGenerator(create, spec, start, JUDGING_SEED);
  const reseed = paperSeeds ? paperSeeding(create) : undefined;
  return new tests.GeneratorRun(rng, { ...selection, limit, reseed, cost: rng.describe().cost });
}

/** What a worker calls to do slices of a job that `spread` has sent it. @deprecated Use `doPiece`. */
export function sliceRunner(job: TestJob): (slice: number) => tests.SliceResult {
  const run = runOf(job);
  return (slice) => run.run(run.slices[slice]);
}

function executorOfSpread({ spread, limit }: TestOptions): tests.Executor {
  let slices: readonly tests.TestSlice[] | undefined;
  let runner: SliceRunner | undefined;
  const partOf = async (test: number, repetition: number) => {
    const slice = slices?.findIndex((one) => one.test === test && one.repetition === repetition);
    const { outcomes, valuesRead } = await (runner as SliceRunner)(slice as number);
    return { repeats: outcomes.length > 0 ? [outcomes] : [], valuesRead };
  };
  return {
    size: 1,
    async run(piece) {
      if (!slices) {
        const job = { ...(piece.recipe as Recipe), selection: piece.selection, limit };
        slices = runOf(job).slices;
        runner = spread?.(job, slices.length);
      }
      if (!runner) return doPiece(piece);
      return Promise.all(piece.tests.map((test) => partOf(test, piece.repetition)));
    },
  };
}

export function withExecutor<Options extends TestOptions>(options: Options): Options {
  const { battery, pool, spread, executor } = options;
  const ofSpread = spread && executorOfSpread(options);
  const legacy = battery === 'deep' ? pool && tests.executorOfPool(pool) : ofSpread;
  return { ...options, executor: executor ?? legacy };
}
