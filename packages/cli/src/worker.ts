import type { Search } from '@prng/analysis';
import { doPiece } from '@prng/verdict';
import { buildJob } from './search-kinds.js';
import type { Task } from './threads.js';

/** A command runs one search at most. */
let search: Search<unknown> | undefined;

export default function work(task: Task): unknown {
  if (!('search' in task)) return doPiece(task);
  search ??= buildJob(task.search);
  return search.run(task.slice);
}
