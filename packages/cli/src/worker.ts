import { sliceRunner } from '@prng/report';
import { countSegment } from '@prng/tests';
import type { Job, Task } from './jobs.js';
import { buildSearch } from './searching/kinds.js';

type Runner = (slice: never) => unknown;

function build(job: Job): Runner {
  if (job.kind === 'test') return sliceRunner(job);
  return job.kind === 'segments' ? countSegment : buildSearch(job).run;
}

const runners: Runner[] = [];

/** Does one slice of a job. */
export default function work({ id, job, slice }: Task): unknown {
  runners[id] ??= build(job);
  return runners[id](slice as never);
}
