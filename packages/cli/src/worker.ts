import type { Job, Task } from './jobs.js';

type Runner = (slice: number) => unknown;

async function build(job: Job): Promise<Runner> {
  if (job.kind === 'test') return (await import('@prng/report')).sliceRunner(job);
  return (await import('./searching/kinds.js')).buildSearch(job).run;
}

const runners: Promise<Runner>[] = [];

/** Does one slice of a job. */
export default async function work({ id, job, slice }: Task): Promise<unknown> {
  runners[id] ??= build(job);
  return (await runners[id])(slice);
}
