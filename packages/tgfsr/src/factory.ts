import { type Integer, type Listing, RandomGenerator, type Seed } from '@prng/core';
import { checkSeed } from '@prng/core/engine';
import {
  engineFromWords,
  expandedEngine,
  type RegisterEngine,
  startEngine,
  type WordRecurrence,
} from '@prng/gf2/register';
import type { TgfsrParameters } from './parameters.js';
import { twistedRecurrence, type Width } from './recurrence.js';

/** Makes generators with one set of parameters. */
export interface TgfsrFactory {
  /** A generator from a seed, or without one from `crypto.getRandomValues`. */
  (seed?: Seed): RandomGenerator;
  readonly parameters: TgfsrParameters;
  /** Only a named generator has one. */
  readonly listing?: Listing;
  /**
   * A generator from its n words. As in the papers, the first outputs are these words, tempered;
   * as in its reference code, a Mersenne Twister starts with the n words after them.
   * Throws if the words are too few, too wide or all zero.
   */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

/** A published way to turn an integer below 2^bits into the n words. */
export interface IntegerSeeding {
  readonly bits: number;
  /** As limbs, the high one of each word first. */
  window(seed: bigint): Int32Array;
}

/** A generator of this family. Only one whose period is proved maximal may have a listing. */
interface Blueprint {
  listing?: Listing;
  parameters: TgfsrParameters;
  width: Width;
  seeding?: IntegerSeeding;
}

/** A factory for checked parameters. It does no work until it is first called. */
export function defineFactory({ listing, parameters, width, seeding }: Blueprint): TgfsrFactory {
  let cached: WordRecurrence | undefined;
  const recurrence = () => {
    cached ??= twistedRecurrence(parameters, width, listing);
    return cached;
  };
  const start = (engine: RegisterEngine, seed?: Seed): RandomGenerator => {
    // After a pass, the low r bits of the oldest word follow from the rest, as jumps require.
    if (parameters.r) engine.jump(BigInt(parameters.n));
    return new RandomGenerator(engine, seed, seed === undefined ? undefined : factory);
  };
  const factory = (given?: Seed) => {
    const seed = checkSeed(given, seeding?.bits);
    return seeding && typeof seed !== 'string'
      ? start(startEngine(recurrence(), seeding.window(BigInt(seed))), seed)
      : start(expandedEngine(recurrence(), seed), seed);
  };
  factory.parameters = Object.freeze(parameters);
  factory.listing = listing;
  factory.fromWords = (words: ArrayLike<Integer>) => start(engineFromWords(recurrence(), words));
  return factory;
}
