import { GeneratorRun, type SliceResult } from '@prng/tests';
import { START_OPTIONS } from '../generators/start.js';
import type { Pace } from '../pace.js';
import type { KnownSubject } from '../sources/source.js';
import { runOfJob, type SliceRunner, type TestJob } from './job.js';
import { limitFor, selectionOf, type TestOptions, type Trial } from './trial.js';

/** Enough for a picture of 3,000 triples. */
const SAMPLE_LENGTH = 9000;

const PAPER_SEEDS_NOTE = 'Each repetition starts from the seeds of Appendix B.1 of the 1992 paper.';

async function runSlices(
  run: GeneratorRun,
  pace: Pace,
  elsewhere?: SliceRunner,
): Promise<SliceResult[]> {
  const total = run.slices.reduce((sum, { size }) => sum + size, 0);
  const underWay = elsewhere && run.slices.map(async (_, index) => elsewhere(index));
  // Once one has failed, the others' failures are of no interest.
  for (const result of underWay ?? []) result.catch(() => {});
  const parts: SliceResult[] = [];
  let done = 0;
  for (const [index, slice] of run.slices.entries()) {
    parts.push(underWay ? await pace.wait(underWay[index]) : run.run(slice));
    done += slice.size;
    await pace.breathe(done / total);
  }
  return parts;
}

/** Tests a generator whose recurrence is known, slice by slice. */
export async function testGenerator(
  subject: KnownSubject,
  options: TestOptions,
  pace: Pace,
): Promise<Trial> {
  const { rng, recipe, description } = subject;
  const selection = selectionOf(options);
  const limit = options.limit ?? limitFor(description.cost);
  const job: TestJob | undefined = recipe && {
    ...recipe,
    selection,
    limit,
    paperSeeds:
      options.battery === 'matsumoto-kurita' &&
      START_OPTIONS.every((option) => recipe.start[option] === undefined),
  };
  const run = job ? runOfJob(job) : new GeneratorRun(rng, { ...selection, limit });
  const elsewhere = job && options.spread?.(job, run.slices.length);
  const result = run.combine(await runSlices(run, pace, elsewhere));
  const words = rng.clone().fillScaled(new Uint32Array(SAMPLE_LENGTH));
  return {
    ...result,
    notes: [...(job?.paperSeeds ? [PAPER_SEEDS_NOTE] : subject.startNotes), ...result.notes],
    sample: Float64Array.from(words, (word) => word / 2 ** 32),
  };
}
