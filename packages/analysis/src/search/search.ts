import { integerIn } from '@prng/core/engine';

/** A find, as plain data. */
export interface Hit {
  /** What the search needs to describe it. */
  key: string;
  /** Compared entry by entry, and lower is better. Ties go to the shorter and then the lower key. */
  rank: number[];
  /** Hits with one identity are the same find. It is the key by default. */
  identity?: string;
}

/** What some slices of a search found. */
export interface Findings {
  hits: Hit[];
  /** How many candidates they examined. */
  examined: number;
}

/**
 * A search, as numbered slices that can be run anywhere. Any way of dividing them among workers
 * gives the same results, if each worker takes its own in increasing order.
 */
export interface Search<Result> {
  /** The options with all defaults filled in. They make the same search again. */
  readonly settings: object;
  /** In words: the method, and what was searched. */
  readonly method: string;
  /** What `examined` counts. A search that may stop early counts nothing. */
  readonly counts?: string;
  readonly slices: number;
  /** How many results are wanted; `Infinity` for all. */
  readonly top: number;
  /** Does one slice, from 0. The same slice always finds the same. */
  run(slice: number): Findings;
  /** Whether no later slice can improve on these best hits. */
  settled?(best: Hit[]): boolean;
  /** The full result, with its proof figures. */
  describe(key: string): Result;
}

function compareHits(a: Hit, b: Hit): number {
  const at = a.rank.findIndex((entry, i) => entry !== b.rank[i]);
  if (at >= 0) return a.rank[at] - b.rank[at];
  return a.key.length - b.key.length || Number(a.key > b.key) - Number(a.key < b.key);
}

/** The best `top` different hits, best first. */
export function bestHits(hits: readonly Hit[], top: number): Hit[] {
  const seen = new Set<string>();
  return [...hits]
    .sort(compareHits)
    .filter(
      ({ key, identity = key }) => seen.size < top && !seen.has(identity) && seen.add(identity),
    );
}

/** Gathers the findings of slices in order, in bounded memory unless all hits are wanted. */
export class Gathering {
  #hits: Hit[] = [];
  #examined = 0;
  readonly #search: Search<unknown>;

  constructor(search: Search<unknown>) {
    this.#search = search;
  }

  /** Takes in what one or more slices found. */
  add({ hits, examined }: Findings): void {
    for (const hit of hits) this.#hits.push(hit);
    this.#examined += examined;
    if (this.#hits.length > 2 * this.#search.top) this.#hits = this.findings.hits;
  }

  /** The share of the wanted results that it holds, from 0 to 1. */
  get share(): number {
    return Math.min(1, this.#hits.length / this.#search.top);
  }

  /** Whether later slices are not needed. */
  get settled(): boolean {
    const search = this.#search;
    return this.#hits.length >= search.top && (search.settled?.(this.findings.hits) ?? false);
  }

  /** The best hits so far, best first. */
  get findings(): Findings {
    return { hits: bestHits(this.#hits, this.#search.top), examined: this.#examined };
  }
}

/**
 * Runs a whole search on this thread. The results come best first.
 *
 * @example
 * const [best] = runSearch(multiplierSearch({ modulus: 65521 }));
 */
export function runSearch<Result>(search: Search<Result>): Result[] {
  const gathering = new Gathering(search);
  for (let slice = 0; slice < search.slices && !gathering.settled; slice++)
    gathering.add(search.run(slice));
  return gathering.findings.hits.map(({ key }) => search.describe(key));
}

/** A number of results, or `'all'`. */
export type Top = number | 'all';

export function checkTop(top: Top): number {
  return top === 'all'
    ? Number.POSITIVE_INFINITY
    : integerIn(top, 'the number of results', 1, 2 ** 31);
}

/** Keeps the best hits of one slice, and knows what a newcomer must match. */
export class Shortlist {
  #hits: Hit[] = [];
  readonly #top: number;
  /** A hit whose first rank is above this cannot make the list. */
  bar = Number.POSITIVE_INFINITY;

  constructor(top: number) {
    this.#top = top;
  }

  add(hit: Hit): void {
    if (this.#hits.push(hit) < 1.5 * this.#top) return;
    this.#hits = this.hits;
    if (this.#hits.length === this.#top) this.bar = this.#hits[this.#top - 1].rank[0];
  }

  get hits(): Hit[] {
    return bestHits(this.#hits, this.#top);
  }
}
