import { Gathering, type Search } from '@prng/analysis';
import { counted } from '@prng/core/internal';
import { seedSearch, tracingOfSearch } from '@prng/verdict/tracing';
import { checkFiles } from '../clashes.js';
import { buildSearch } from '../search-kinds.js';
import { canonical, readRecord } from '../searching/records.js';
import { type OutputOptions, printResults } from '../searching/results.js';
import { originLines } from '../terminal/origin.js';
import { print, printJson } from '../terminal/output.js';

export async function merge(paths: string[], options: OutputOptions): Promise<void> {
  checkFiles(options, paths);
  const records = paths.map((path) => readRecord(path, 'shard'));
  const [
    {
      search: job,
      shard: { count },
    },
  ] = records;
  const sources = new Map<number, string>();
  records.forEach(({ search, shard }, i) => {
    if (canonical(search) !== canonical(job))
      throw new RangeError(`${paths[i]} belongs to another search than ${paths[0]}`);
    if (shard.count !== count)
      throw new RangeError(
        `${paths[i]} is one of ${counted(shard.count, 'shard')}, and ${paths[0]} one of ${count}`,
      );
    if (sources.has(shard.index))
      throw new RangeError(
        `shard ${shard.index}/${count} is repeated, in ${sources.get(shard.index)} and ${paths[i]}`,
      );
    sources.set(shard.index, paths[i]);
  });
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter(
    (index) => !sources.has(index),
  );
  if (missing.length > 0) {
    throw new RangeError(
      `of ${count} shards, ${missing.length === 1 ? 'this is' : `${missing.length} are`} missing: ${missing.slice(0, 50).join(', ')}`,
    );
  }
  if (options.html !== undefined && job.kind !== 'multiplier') {
    throw new RangeError('--html plots a multiplier search only');
  }
  const findingsOf = (search: Search<unknown>) => {
    const gathering = new Gathering(search);
    for (const record of records) gathering.add(record);
    return gathering.findings;
  };
  if (job.kind === 'seeds') {
    const search = seedSearch(job.settings);
    const { reason, ...tracing } = tracingOfSearch(search, findingsOf(search).hits);
    const traced = { ...tracing, reasons: { origin: reason } };
    return options.json ? printJson(traced) : print(originLines(traced));
  }
  const search = buildSearch(job);
  await printResults(
    { kind: job.kind, settings: search.settings },
    search,
    findingsOf(search),
    options,
  );
}
