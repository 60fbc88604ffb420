import type { Hit } from '@prng/analysis';
import { OptionError } from '@prng/core';
import type { Range } from './log.js';
import { checkSeeds, DEFAULT_SEEDS, platformsOf, type SeedSearch } from './seed-search.js';
import { runInSlices, type SeedOptions } from './tracer.js';

/** How `inspect` seeks the seed of a log. */
export interface OriginOptions {
  /** The seeds to try, with both ends; from 0 to 99,999 by default. */
  seeds?: Range;
  /** For a log: the only platform to try, such as `'python'`. */
  seeding?: string;
  /** Runs that search in place of this thread, and gives its best hits. */
  searchSeeds?(search: SeedSearch): Promise<readonly Hit[]>;
}

/** Throws if they are out of range. `pause` comes before each slice that this thread runs. */
export function seedOptionsOf(
  { seeds, seeding, searchSeeds }: OriginOptions,
  pause: (share: number) => unknown,
): SeedOptions {
  platformsOf(seeding);
  return {
    seeds: checkSeeds(seeds ?? DEFAULT_SEEDS),
    seeding,
    areStated: (seeds ?? seeding ?? searchSeeds) !== undefined,
    run: searchSeeds ?? ((search) => runInSlices(search, pause)),
  };
}

/** Throws if a search for seeds was asked for. */
export function refuseSeeds({ seeds, searchSeeds }: OriginOptions, because: string): void {
  if ((seeds ?? searchSeeds) === undefined) return;
  throw new OptionError((spell) => `${spell('seeds')} ${because}`);
}
