import * as analysis from '@prng/analysis';
import type { SearchKind, SearchResults } from '@prng/verdict/text';
import { type SeedSettings, seedSearch } from '@prng/verdict/tracing';

const BUILDERS = {
  multiplier: analysis.multiplierSearch,
  modulus: analysis.modulusSearch,
  complement: analysis.complementSearch,
  mrg: analysis.mrgSearch,
  polynomial: analysis.polynomialSearch,
  tgfsr: analysis.tgfsrSearch,
  tempering: analysis.temperingSearch,
};

export type { SearchKind };

export type ResultOf<Kind extends SearchKind> = SearchResults[Kind];

export interface SearchJob {
  kind: SearchKind;
  /** The options of the kind's library function, which checks them. */
  settings: object;
}

/** The search of `inspect` for a log's seed. */
export interface SeedJob {
  kind: 'seeds';
  settings: SeedSettings;
}

export type Job = SearchJob | SeedJob;

export const isKindOfJob = (kind: unknown): boolean =>
  kind === 'seeds' || Object.hasOwn(BUILDERS, String(kind));

export function buildSearch({ kind, settings }: SearchJob): analysis.Search<ResultOf<SearchKind>> {
  return BUILDERS[kind](settings as never);
}

export const buildJob = (job: Job): analysis.Search<unknown> =>
  job.kind === 'seeds' ? seedSearch(job.settings) : buildSearch(job);
