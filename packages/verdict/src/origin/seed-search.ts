import type { Hit, Search } from '@prng/analysis';
import { OptionError } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { Outputs, PLATFORMS, type Platform } from '@prng/platforms/internal';
import { type Call, callsOf, callsThatFit, candidateOfSeed } from './calls.js';
import { type Attempt, LOG_MOST_CHANCE, logChanceOf } from './candidate.js';
import { Log, type Range, type Value } from './log.js';

/** All that a search for a log's seed needs, as plain data. */
export interface SeedSettings {
  values: readonly Value[];
  /** If the log goes on after them: its least and its greatest value. */
  extremes?: readonly Value[];
  /** The range of the values, if it was stated. */
  range?: Range;
  /** Both ends are included. */
  seeds: { min: number; max: number };
  /** The only platform to try. */
  seeding?: string;
}

export const DEFAULT_SEEDS = { min: 0, max: 99_999 };

/** A slice of the default search is short, since small seeds are the usual ones. The longest takes half a second. */
const SHORTEST_SLICE = 1024;
const LONGEST_SLICE = 32_768;

export function checkSeeds({ min, max }: Range): SeedSettings['seeds'] {
  const first = integerIn(min, 'the first of the seeds', 0, Number.MAX_SAFE_INTEGER);
  return {
    min: first,
    max: integerIn(max, 'the last of the seeds', first, Number.MAX_SAFE_INTEGER),
  };
}

/** Throws if there is none of that name. */
export function platformsOf(seeding?: string): Platform[] {
  const platforms = PLATFORMS.filter(({ name }) => name === (seeding ?? name));
  if (platforms.length > 0) return platforms;
  const names = [...new Set(PLATFORMS.map(({ name }) => name))].join(', ');
  throw new OptionError(
    (spell) => `for a log, ${spell('seeding')} must be one of ${names}, not "${seeding}"`,
  );
}

/** A search, and what its hits mean. */
export interface SeedSearch extends Search<Attempt> {
  readonly settings: SeedSettings;
  readonly log: Log;
  /** The platforms that take some of the seeds, and have a call that could give the log. */
  readonly platforms: readonly Platform[];
  /** The candidates of these hits, and all that was tried. */
  attemptOf(hits: readonly Hit[]): Attempt;
}

/**
 * Tries each seed with each platform's seeding and calls. A hit is a seed from which some call gives the
 * values. One is enough if it would be claimed, and else two are.
 *
 * @example
 * const search = seedSearch({ values: [0.37454, 0.950714], seeds: { min: 0, max: 99 } });
 * search.run(0).hits[0].key; // => '42'
 */
export function seedSearch(settings: SeedSettings): SeedSearch {
  const { min, max } = settings.seeds;
  const log = new Log(settings.values, settings.range, settings.extremes);
  const lastSeedOf = ({ seeding }: Platform) => Math.min(max, seeding.greatestSeed ?? max);
  const taking = platformsOf(settings.seeding).filter((platform) => lastSeedOf(platform) >= min);
  const calls = callsOf(taking, log);
  const platforms = [...new Set(calls.map(({ platform }) => platform))];

  const probabilities = new Map<number, number>();
  const logExpectedOf = ({ platform, levels }: Call) => {
    if (!probabilities.has(levels)) probabilities.set(levels, log.logProbability(levels));
    return Math.log10(lastSeedOf(platform) - min + 1) + (probabilities.get(levels) as number);
  };
  const tried = calls.map(logExpectedOf);
  const isDecisive = logChanceOf(Math.max(...tried), tried) < LOG_MOST_CHANCE;
  const top = isDecisive ? 1 : 2;

  // Platforms that share a seeding share its outputs.
  const groups = [...new Set(platforms.map(({ seeding }) => seeding))].map((seeding) => ({
    greatestSeed: seeding.greatestSeed ?? Infinity,
    outputs: new Outputs(seeding),
    draws: calls.filter(({ platform }) => platform.seeding === seeding).map(({ draw }) => draw),
  }));
  const fits = (seed: number) => {
    for (const { greatestSeed, outputs, draws } of groups) {
      if (seed > greatestSeed) continue;
      outputs.start(seed);
      for (const draw of draws) {
        if (log.fit(draw, outputs) !== 0) return true;
        outputs.rewind();
      }
    }
    return false;
  };

  const total = calls.length > 0 ? Math.max(...platforms.map(lastSeedOf)) - min + 1 : 0;
  const size = Math.min(LONGEST_SLICE, Math.max(SHORTEST_SLICE, Math.ceil(total / 128)));
  const attemptOf = (hits: readonly Pick<Hit, 'key'>[]) => ({
    candidates: hits.flatMap(({ key }) =>
      callsThatFit(calls, log, Number(key)).map((call) =>
        candidateOfSeed(call, Number(key), logExpectedOf(call)),
      ),
    ),
    tried,
  });
  return {
    settings,
    log,
    platforms,
    method: `the seeds from ${min} to ${max}, with each platform's seeding and calls`,
    slices: Math.ceil(total / size),
    top,
    run(slice) {
      const hits: Hit[] = [];
      const end = min + Math.min(total, (slice + 1) * size);
      for (let seed = min + slice * size; seed < end && hits.length < top; seed++) {
        if (fits(seed)) hits.push({ key: String(seed), rank: [seed] });
      }
      return { hits, examined: 0 };
    },
    settled: (best) => best.length >= top,
    describe: (key) => attemptOf([{ key }]),
    attemptOf,
  };
}
