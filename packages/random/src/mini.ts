/**
 * The small entry, for games: the same values and saved states, without distributions or WebAssembly.
 * @module
 */
import type { Integer } from '@prng/core';
import { bernoulli, choose, freshSeed, integerBetween } from '@prng/core/internal';
import { float, shuffled, weighted } from './basics.js';
import { type Digest, digestOf, type Key } from './keys.js';
import type { Items, MiniRandom, Weights } from './mini-random.js';
import { open, save, saveStream, streamWords } from './saved-state.js';
import { Stream } from './stream.js';
import { checkIndex, refuseSurplus } from './surplus.js';

export type { Key } from './keys.js';
export type { Items, MiniRandom, Weights } from './mini-random.js';

/** `digest` is what its forks start from. */
function randomOf(digest: Digest, seed?: Key, words = digest): MiniRandom {
  const stream = new Stream(words);
  return {
    seed,
    float: (min?: number, max?: number, surplus?: unknown) => float(stream, min, max, surplus),
    int(min: Integer, max: Integer, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return integerBetween(stream, min, max) as never;
    },
    boolean(probability, surplus?: unknown) {
      checkIndex(surplus);
      return bernoulli(stream, probability);
    },
    pick(items, surplus?: unknown) {
      checkIndex(surplus);
      return choose(stream, items);
    },
    shuffle(items, surplus?: unknown) {
      checkIndex(surplus);
      return shuffled(stream, items);
    },
    weighted: <Item>(items: Items<Item> | Weights<Item>, weights?: Items<number>) =>
      weighted(stream, items, weights),
    fork: (...keys) => randomOf(digestOf(keys, digest)),
    toJSON: () => save(seed, digest, saveStream(stream)),
  };
}

/**
 * Random things from a seed, which is any text or finite number. Without one it takes a seed from
 * `crypto`, and tells it in `seed`.
 *
 * @example
 * createRandom('level 3').int(1, 6);
 */
export function createRandom(seed: Key = freshSeed()): MiniRandom {
  return randomOf(digestOf([seed]), seed);
}

/**
 * What `JSON.stringify` saved in either entry, from the text or the object. It goes on, and forks, as
 * the original does. Throws if the state is damaged, or draws from a generator that was passed in.
 *
 * @example
 * const random = createRandom(1);
 * restoreRandom(JSON.stringify(random)).float() === random.float(); // => true
 */
export function restoreRandom(saved: unknown): MiniRandom {
  const { seed, digest, generator } = open(saved);
  const words = streamWords(generator);
  if (words) return randomOf(digest, seed, words);
  throw new RangeError(
    `this state draws from a generator of ${generator.format}: restore it with @prng/random`,
  );
}
