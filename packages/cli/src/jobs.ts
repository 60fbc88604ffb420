import type { TestJob } from '@prng/report';
import type { SearchJob } from './searching/kinds.js';

/** Long work, as plain data from which any thread can rebuild it. */
export type Job = SearchJob | ({ kind: 'test' } & TestJob) | { kind: 'segments' };

/** One slice of a job. `id` tells a thread whether it has built that job already. */
export interface Task {
  id: number;
  job: Job;
  /** Its number or, for the deep battery, the segment itself. */
  slice: unknown;
}
