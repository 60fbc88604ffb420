import type { RandomGenerator } from '@prng/core';
import { appendixSeeds, GeneratorRun, type Selection, type SliceResult } from '@prng/tests';
import { familyOf } from '../generators/families.js';
import { parseGenerator } from '../generators/parse.js';
import { type StartOptions, startGenerator } from '../generators/start.js';
import { JUDGING_SEED } from '../sources/source.js';

/** A battery on a named or described generator, as plain data from which any thread can rebuild it. */
export interface TestJob {
  spec: string;
  start: StartOptions;
  selection: Selection;
  limit?: number;
  /** Whether each repetition starts from the seeds of the papers' Appendix B.1. */
  paperSeeds: boolean;
}

/** Does one slice of a job, by its number. */
export type SliceRunner = (slice: number) => SliceResult | Promise<SliceResult>;

export function runOfJob({ spec, start, selection, limit, paperSeeds }: TestJob): GeneratorRun {
  const create = parseGenerator(spec);
  const family = paperSeeds ? familyOf(create) : undefined;
  const reseed = (repetition: number): RandomGenerator => {
    const seeds = (count: number, bits: number) => appendixSeeds(repetition, count, bits);
    return family?.fromPaperSeeds(create, seeds) ?? create(repetition);
  };
  const rng = startGenerator(create, spec, start, JUDGING_SEED);
  return new GeneratorRun(rng, { ...selection, limit, reseed: family && reseed });
}

/** What a worker calls to do slices of a job that `spread` has sent it. */
export function sliceRunner(job: TestJob): (slice: number) => SliceResult {
  const run = runOfJob(job);
  return (slice) => run.run(run.slices[slice]);
}
