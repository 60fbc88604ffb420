import type { Findings, MultiplierResult, Search } from '@prng/analysis';
import { writePage } from '../pages.js';
import type { ResultOf, SearchJob, SearchKind } from '../search-kinds.js';
import { wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { VERSION } from './records.js';
import { resultLines } from './text.js';

export interface OutputOptions {
  json?: boolean;
  html?: string;
}

/** A result as `inspect` would write it, with fractions as "p/q". */
export function resultJson(result: object): object {
  const flatten = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(flatten);
    if (typeof value !== 'object' || value === null) return value;
    if ('denominator' in value && 'numerator' in value)
      return `${value.numerator}/${value.denominator}`;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, flatten(item)]));
  };
  return flatten(result) as object;
}

/** Prints a whole search's results. A run and a merge of its shards print the same. */
export async function printResults(
  job: SearchJob,
  search: Search<ResultOf<SearchKind>>,
  { hits, examined }: Findings,
  options: OutputOptions,
): Promise<void> {
  const results = hits.map(({ key }) => search.describe(key));
  const { method, counts, top } = search;
  const short =
    Number.isFinite(top) && results.length < top && results.length > 0
      ? `, fewer than the ${top} wanted`
      : '';
  const tally = `${counts ? `Examined ${examined.toLocaleString('en')} ${counts}. ` : ''}${results.length.toLocaleString('en')} ${results.length === 1 ? 'result' : 'results'}${short}.`;
  if (options.json) {
    printJson({
      format: 'prng-search',
      version: VERSION,
      search: job,
      method,
      ...(counts && { examined }),
      results: results.map(resultJson),
    });
  } else {
    print([...wrap(`Method: ${method}.`), ...wrap(tally), ...resultLines(job.kind, results)]);
  }
  if (options.html === undefined) return;
  const summary = `Method: ${method}. ${tally}`;
  await writePage(options.html, ({ searchPage }, pageOptions) =>
    searchPage(results as MultiplierResult[], summary, pageOptions),
  );
}
