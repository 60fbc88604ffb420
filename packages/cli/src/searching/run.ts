import { existsSync } from 'node:fs';
import { type Findings, Gathering, type Search } from '@prng/analysis';
import { checkWritable, writeAtomically } from '../files.js';
import { tell, toJson } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';
import { runInOrder } from '../threads.js';
import type { SearchJob } from './kinds.js';
import { canonical, readRecord, type SearchRecord, type Shard, storedForm } from './records.js';

export interface RunOptions {
  shard?: Shard;
  checkpoint?: string;
  threads?: number;
}

/** Checkpoints are written this often, or less if writing them would take a tenth of the time. */
const SAVE_EVERY_MS = 1000;

function resume(path: string, job: SearchJob, shard: Shard): SearchRecord | undefined {
  checkWritable(path);
  if (!existsSync(path)) return undefined;
  const record = readRecord(path, 'checkpoint');
  if (canonical([record.search, record.shard]) === canonical([job, shard])) return record;
  throw new RangeError(
    `${path} is the checkpoint of another search, and is left as it is: ${record.search.kind} ` +
      `${toJson(record.search.settings)}, shard ${record.shard.index}/${record.shard.count}`,
  );
}

/** Runs one shard of the search, which by default is all of it. */
export async function runShard(
  job: SearchJob,
  search: Search<unknown>,
  options: RunOptions,
): Promise<SearchRecord> {
  const { shard = { index: 1, count: 1 }, checkpoint, threads } = options;
  const slices = Math.max(0, Math.ceil((search.slices - shard.index + 1) / shard.count));
  const gathering = new Gathering(search);
  const earlier = checkpoint === undefined ? undefined : resume(checkpoint, job, shard);
  if (earlier) gathering.add(earlier);
  const first = earlier?.done ?? 0;
  let done = first;
  const record = () => ({ search: job, shard, done, ...gathering.findings });

  let nextSave = 0;
  const save = () => {
    const start = performance.now();
    if (checkpoint !== undefined)
      writeAtomically(checkpoint, `${toJson(storedForm('checkpoint', record()))}\n`);
    nextSave = performance.now() + Math.max(SAVE_EVERY_MS, 10 * (performance.now() - start));
  };
  if (checkpoint !== undefined) {
    for (const [signal, status] of [
      ['SIGINT', 130],
      ['SIGTERM', 143],
    ] as const) {
      process.once(signal, () => {
        save();
        tell(`\nprng: stopped; the same command resumes from ${checkpoint}\n`);
        process.exit(status);
      });
    }
  }
  save();

  await withProgress(
    'Searching',
    (progress) => {
      const accept = (findings: Findings) => {
        gathering.add(findings);
        done++;
        if (performance.now() > nextSave) save();
        // A search that can stop early is as far on as its slices or its finds say.
        progress.update(
          Math.max(done / slices, search.settled && search.top > 1 ? gathering.share : 0),
        );
        return gathering.settled;
      };
      const tasks = gathering.settled ? 0 : slices - first;
      return runInOrder(
        {
          jobs: [job],
          tasks,
          taskAt: (i) => [0, shard.index - 1 + (first + i) * shard.count],
          accept,
        },
        threads,
      );
    },
    first / slices,
  );
  save();
  return record();
}
