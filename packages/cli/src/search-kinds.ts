import * as analysis from '@prng/analysis';
import type { SearchKind, SearchResults } from '@prng/verdict/text';

const BUILDERS = {
  multiplier: analysis.multiplierSearch,
  modulus: analysis.modulusSearch,
  complement: analysis.complementSearch,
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

export const isSearchKind = (kind: unknown): kind is SearchKind =>
  Object.hasOwn(BUILDERS, String(kind));

export function buildSearch({ kind, settings }: SearchJob): analysis.Search<ResultOf<SearchKind>> {
  return BUILDERS[kind](settings as never);
}
