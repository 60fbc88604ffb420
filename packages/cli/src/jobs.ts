import type { SearchJob } from './searching/kinds.js';
import type { TestJob } from './testing/test-job.js';

/** Long work, as plain data from which any thread can rebuild it. */
export type Job = SearchJob | TestJob;

/** A function that does one slice of the job. */
export async function sliceRunner(job: Job): Promise<(slice: number) => unknown> {
  if (job.kind === 'test') {
    const run = (await import('./testing/test-job.js')).generatorRun(job);
    return (slice) => run.run(run.slices[slice]);
  }
  return (await import('./searching/kinds.js')).buildSearch(job).run;
}
