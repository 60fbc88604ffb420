import { checkFiles } from '../clashes.js';
import { parseSubject } from '../generators/subject.js';
import { buildSearch, type SearchKind } from '../searching/kinds.js';
import { storedForm } from '../searching/records.js';
import { type OutputOptions, printResults, resultJson } from '../searching/results.js';
import { type RunOptions, runShard } from '../searching/run.js';
import { printJson } from '../terminal/output.js';

export async function search(kind: SearchKind, options: RunOptions & OutputOptions): Promise<void> {
  checkFiles(options);
  const built = buildSearch({ kind, settings: options });
  const job = { kind, settings: built.settings };
  const record = await runShard(job, built, options);
  if (!options.shard) return printResults(job, built, record, options);
  const results = record.hits.map(({ key }) => resultJson(built.describe(key)));
  printJson({ ...storedForm('shard', record), results });
}

export function searchTempering(name: string, options: RunOptions & OutputOptions): Promise<void> {
  const subject = parseSubject(name);
  if (subject.family !== 'tgfsr')
    throw new RangeError(
      `tempering is for twisted GFSR generators, and ${subject.name} is not one`,
    );
  return search('tempering', { ...subject.create.parameters, ...options });
}
