import type { GeneratorFactory, Integer, Listing, RandomGenerator } from '@prng/core';
import { checkSeed, defineFactory } from '@prng/core/engine';
import {
  engineFromWords,
  expandedEngine,
  isStateOf,
  type RegisterEngine,
  restoreEngine,
  startEngine,
  type WordRecurrence,
} from '@prng/gf2/register';
import type { TgfsrParameters } from './parameters.js';
import { FORMAT, twistedRecurrence, type Width } from './recurrence.js';

/** Makes generators with one set of parameters. */
export interface TgfsrFactory extends GeneratorFactory {
  readonly parameters: TgfsrParameters;
  /** Only a named generator has one. */
  readonly listing?: Listing;
  /**
   * A generator from its n words. As in the papers, the first outputs are these words, tempered;
   * as in its reference code, a Mersenne Twister starts with the n words after them.
   * Throws if the words are too few, too wide or all zero.
   */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
  /** @internal For `restore`. */
  recurrence(): WordRecurrence;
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
export function twistedFactory({ listing, parameters, width, seeding }: Blueprint): TgfsrFactory {
  let cached: WordRecurrence | undefined;
  const recurrence = () => {
    cached ??= twistedRecurrence(parameters, width, listing);
    return cached;
  };
  const start = (engine: RegisterEngine) => {
    // After a pass, the low r bits of the oldest word follow from the rest, as jumps require.
    if (parameters.r) engine.jump(BigInt(parameters.n));
    return engine;
  };
  const factory = defineFactory({
    name: listing?.name,
    format: FORMAT,
    fromSeed(seed) {
      checkSeed(seed, seeding?.bits);
      return seeding && typeof seed !== 'string'
        ? start(startEngine(recurrence(), seeding.window(BigInt(seed))))
        : start(expandedEngine(recurrence(), seed));
    },
    fromWords: (words) => start(engineFromWords(recurrence(), words)),
    fromSaved: (fields) =>
      isStateOf(recurrence(), fields) ? restoreEngine(recurrence(), fields) : undefined,
  });
  return Object.assign(factory, { parameters: Object.freeze(parameters), listing, recurrence });
}
