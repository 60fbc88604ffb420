// Decides among the candidates, and words the outcome.

import type { Hit } from '@prng/analysis';
import { counted } from '@prng/core/internal';
import type { Origin, TracingWithReason } from '../inspection/origin.js';
import type { Json } from '../json.js';
import { toJson } from '../json.js';
import {
  type Candidate,
  LOG_MOST_CHANCE,
  LOG_MOST_CHANCE_OF_GUESS,
  logChanceOf,
} from './candidate.js';
import { type Log, narrowed } from './log.js';
import { Replay } from './replay.js';
import type { SeedSearch } from './seed-search.js';

const count = (n: number) => n.toLocaleString('en');

export const ALGEBRA_TRIED =
  'by algebra, any state of the well-known LCGs and of our linear generators that so many values of this kind can settle';

export function seedsTried({ settings: { seeds }, platforms }: SeedSearch): string {
  const range = `the seeds from ${count(seeds.min)} to ${count(seeds.max)}`;
  const titles = [...new Set(platforms.map(({ title }) => title))];
  if (titles.length === 0) return `no seeds, since no platform gives such values with ${range}`;
  return `${range}, with the usual calls of ${new Intl.ListFormat('en').format(titles)}`;
}

/** "Once in" so many, rounded down to two digits or to a power of ten. */
function oddsText(logChance: number): string {
  if (logChance < LOG_MOST_CHANCE) return `10^${Math.floor(-logChance)}`;
  const unit = 10 ** Math.max(0, Math.floor(-logChance) - 1);
  return count(unit * Math.floor(10 ** -logChance / unit));
}

const startText = ({ seed }: Candidate) =>
  seed === undefined ? 'from a state that they settle' : `with the seed ${seed}`;

function sourceText(candidate: Candidate): string {
  const { generator, knownAs, platform, call } = candidate;
  if (platform) {
    const isNamed = generator === platform.name || call.includes(generator);
    return `${platform.title}'s ${call} ${startText(candidate)}${isNamed ? '' : `, on ${generator}`}`;
  }
  const name = knownAs ? `${knownAs}, ${generator},` : generator;
  const areOutputs = call === 'next()' || call === 'rng.nextNative()';
  return `${name} ${startText(candidate)}${areOutputs ? '' : `, as ${call}`}`;
}

/** The first other platform that goes on in the same way, and the first candidate that does not. */
function rivalSentences(best: Replay, rivals: Replay[]): string[] {
  const goesOnAlike = ({ next }: Replay) => String(next) === String(best.next);
  const isOfOtherPlatform = ({ candidate: { platform } }: Replay) =>
    platform !== undefined && platform.name !== best.candidate.platform?.name;
  const twin = rivals.filter(goesOnAlike).find(isOfOtherPlatform);
  const differing = rivals.find((rival) => !goesOnAlike(rival));
  return [
    twin && `The same values come from ${sourceText(twin.candidate)}.`,
    differing &&
      `They also fit ${sourceText(differing.candidate)}, which goes on ${differing.next.join(', ')}.`,
  ].filter((sentence) => sentence !== undefined);
}

function originOf(best: Replay, rivals: Replay[], logChance: number): Origin {
  const { generator, platform, seed, call, start, program } = best.candidate;
  const isSingle = best.count === 1;
  const verb = logChance >= LOG_MOST_CHANCE ? 'may come' : `come${isSingle ? 's' : ''}`;
  const subject = `${isSingle ? 'This value' : `These ${count(best.count)} values`} ${verb} from`;
  return {
    generator,
    platform: platform?.name ?? null,
    seed: seed === undefined ? null : narrowed(seed),
    call,
    next: best.next,
    program: program(best.count),
    state: start().toJSON(),
    pValue: Math.max(10 ** logChance, Number.MIN_VALUE),
    text: [
      `${subject} ${sourceText(best.candidate)}.`,
      `Chance would give such a match at most once in ${oddsText(logChance)} logs.`,
      ...rivalSentences(best, rivals),
    ].join(' '),
  };
}

/** People's seeds, up to the time in milliseconds. Few states come from one, so a guess prefers those that do. */
const HUMAN_SEEDS = 2n ** 41n;

/** Candidates that begin with one state differ only in their calls. */
const startOf = ({ candidate }: Replay) => JSON.stringify(candidate.start());

/** How many more values would bring a chance below the limit, if each tells as much as those so far. */
function moreValuesFor(logChance: number, log: Log, levels: number): number {
  const perValue = -log.logProbability(levels) / log.values.length;
  return Math.floor((logChance - LOG_MOST_CHANCE) / perValue) + 1;
}

/** `tried` has the expected matches of all that was tried, and `triedInWords` says what that was. */
export function conclude(
  log: Log,
  replays: Replay[],
  tried: number[],
  triedInWords: string[],
): TracingWithReason {
  const logChance = ({ candidate }: Replay) => logChanceOf(candidate.logExpected, tried);
  const isClaimed = (replay: Replay) => logChance(replay) < LOG_MOST_CHANCE;
  const holding = replays.filter(({ hasHeld }) => hasHeld);
  // The first that can be claimed is named, and not the least likely: a wider range fits less often by chance.
  const claimed = holding.filter(isClaimed);
  if (claimed.length > 0) {
    return { origin: originOf(claimed[0], claimed.slice(1), logChance(claimed[0])) };
  }

  if (holding.length === 0) {
    const broken = replays.find(isClaimed);
    const reason = broken
      ? `${broken.candidate.generator} gives the first ${count(broken.count)} values, but not the next`
      : `nothing that was tried gives these values: ${triedInWords.join('; and ')}`;
    return { origin: null, reason };
  }

  const seeded = holding.filter(
    ({ candidate: { seed } }) => seed !== undefined && seed < HUMAN_SEEDS,
  );
  const likeliest = seeded.length > 0 ? seeded : holding;
  const [best] = likeliest;
  const isAlone = likeliest.every((other) => startOf(other) === startOf(best));
  const isGuess = isAlone && logChance(best) < LOG_MOST_CHANCE_OF_GUESS;
  // Without a guess, the call is not known either, and the one that tells least sets the number.
  const fewestLevels = log.printing
    ? best.candidate.levels
    : Number(log.greatest) - Number(log.least) + 1;
  const moreValuesNeeded = isGuess
    ? moreValuesFor(logChance(best), log, best.candidate.levels)
    : moreValuesFor(logChanceOf(Math.max(...tried), tried), log, fewestLevels);
  const more = counted(moreValuesNeeded, 'more value');
  return {
    origin: null,
    ...(isGuess && { originGuess: originOf(best, holding, logChance(best)) }),
    moreValuesNeeded,
    reason: isGuess
      ? `one candidate stands out, and it takes about ${more} to confirm it`
      : `so few values fit by chance, and it takes about ${more} to tell`,
  };
}

/**
 * What the hits of a whole search say of its log, as `inspect` would give it. `reason` says why there is no origin.
 *
 * @example
 * const search = seedSearch({ values: [0.37454, 0.950714], seeds: { min: 0, max: 99 } });
 * tracingOfSearch(search, search.run(0).hits).origin.platform; // => 'numpy'
 */
export function tracingOfSearch(search: SeedSearch, hits: readonly Hit[]): Json<TracingWithReason> {
  const { log, settings } = search;
  const { candidates, tried } = search.attemptOf(hits);
  if (settings.extremes && candidates.length > 0) {
    const [{ seed }] = candidates;
    const reason = `the seed ${seed} gives the first ${count(log.values.length)} values, which are all that a search holds: inspect the log with the seeds ${seed}:${seed} for the rest`;
    return { origin: null, reason };
  }
  const replays = candidates.map((candidate) => new Replay(candidate, log));
  for (const replay of replays) replay.push(log.values);
  return toJson(conclude(log, replays, tried, [seedsTried(search)]));
}
