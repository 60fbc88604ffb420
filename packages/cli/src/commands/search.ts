import { parseGenerator } from '@prng/verdict/generators';
import { checkFiles } from '../clashes.js';
import { buildSearch, type SearchKind } from '../search-kinds.js';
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
  const create = parseGenerator(name);
  const { transition } = create(1).describe();
  if (transition.kind !== 'linear' || !('n' in create.parameters)) {
    throw new RangeError(`tempering is for twisted GFSR generators, and ${create.spec} is not one`);
  }
  return search('tempering', { ...create.parameters, ...options });
}
