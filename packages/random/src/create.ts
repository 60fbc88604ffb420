import {
  choice,
  type RandomGenerator,
  randomBoolean,
  sample,
  shuffle,
  uniformFloat,
  uniformInt,
  zigguratExponential,
  zigguratNormal,
} from '@prng/core';
import { checkSeed, listOf, openState, sealState } from '@prng/core/engine';
import { restore, xoshiro128pp } from '@prng/xorshift';
import { aliasTable } from './alias-table.js';
import { beta, gamma, lognormal } from './continuous.js';
import { binomial, geometric, poisson } from './discrete.js';
import { digestOfFork, digestOfSeed, type Key } from './keys.js';
import type { Items, Random } from './random.js';

const FORMAT = '@prng/random';

function copyOf<Item>(items: Items<Item>): Item[] {
  return Array.isArray(items) ? items.slice() : Array.from(listOf(items));
}

function floatBetween(rng: RandomGenerator, min: number, max: number): number {
  return min === max && Number.isFinite(min) ? min : uniformFloat(rng, min, max);
}

/** `digest` is what its forks start from. */
function randomOf(rng: RandomGenerator, digest: Uint32Array, seed?: Key): Random {
  return {
    seed,
    generator: rng,
    float: (min?: number, max?: number) =>
      min === undefined && max === undefined
        ? rng.nextFloat()
        : floatBetween(rng, min as number, max as number),
    int: (min, max) => uniformInt(rng, min, max),
    boolean: (probability) => randomBoolean(rng, probability),
    pick: (items, weights?: never) => choice(rng, items, weights),
    shuffle: (items) => shuffle(rng, copyOf(items)),
    sample: (items, count, weights) => sample(rng, items, count, weights),
    weighted(items, weights) {
      const list = copyOf(items);
      if (list.length === 0) throw new RangeError('cannot choose from an empty list of items');
      const nextPlace = aliasTable(rng, listOf(weights, 'the weights'), list.length);
      return () => list[nextPlace()];
    },
    normal: (mean, sd) => zigguratNormal(rng, mean, sd),
    lognormal: (mu = 0, sigma = 1) => lognormal(rng, mu, sigma),
    exponential: (rate) => zigguratExponential(rng, rate),
    gamma: (shape, scale = 1) => gamma(rng, shape, scale),
    beta: (a, b) => beta(rng, a, b),
    poisson: (mean) => poisson(rng, mean),
    binomial: (n, p) => binomial(rng, n, p),
    geometric: (p) => geometric(rng, p),
    fork: (...keys) => startedAt(digestOfFork(digest, keys)),
    toJSON: () =>
      sealState({
        format: FORMAT,
        seedType: typeof seed,
        seed: String(seed),
        digest: [...digest].map(String),
        generator: JSON.stringify(rng),
      }),
  };
}

const startedAt = (digest: Uint32Array, seed?: Key) =>
  randomOf(xoshiro128pp.fromWords(digest), digest, seed);

/**
 * Random things from a seed, which is any text or finite number. The same seed gives the same values
 * on every engine. Without one it takes a seed from `crypto`, and tells it in `seed`. Given one of our
 * generators, it draws from that.
 *
 * @example
 * const random = createRandom('level 3');
 * random.int(1, 6);
 * createRandom(createRandom().seed);
 */
export function createRandom(seed: Key | RandomGenerator = checkSeed(undefined)): Random {
  if (typeof Object(seed).fillScaled !== 'function')
    return startedAt(digestOfSeed(seed as Key), seed as Key);
  const rng = seed as RandomGenerator;
  // Its first outputs stand for its seed, which it may not know.
  const outputs = rng.clone().fill(new Uint32Array(8));
  return randomOf(rng, digestOfFork(new Uint32Array(4), [...outputs]), rng.seed);
}

const SEED_TYPES: Record<string, ((text: string) => Key) | undefined> = {
  string: String,
  number: Number,
  bigint: BigInt,
};

/**
 * What `JSON.stringify` saved, from the text or the object. It goes on, and forks, as the original
 * does. If that drew from a generator of another package than @prng/xorshift, pass that package's
 * `restore` too. Throws if the state is damaged.
 *
 * @example
 * const random = createRandom(1);
 * restoreRandom(JSON.stringify(random)).float() === random.float(); // => true
 */
export function restoreRandom(
  saved: unknown,
  restoreGenerator?: (saved: unknown) => RandomGenerator,
): Random {
  const { seedType, seed, digest, generator } = openState(saved, FORMAT);
  const { format } = JSON.parse(String(generator));
  if (!restoreGenerator && format !== '@prng/xorshift') {
    throw new RangeError(
      `this state draws from a generator of ${format}: pass its restore as the second argument`,
    );
  }
  const rng = (restoreGenerator ?? restore)(generator);
  return randomOf(
    rng,
    Uint32Array.from(digest as string[], Number),
    SEED_TYPES[String(seedType)]?.(String(seed)),
  );
}
