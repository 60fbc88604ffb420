import {
  choice,
  type GeneratorFactory,
  type Integer,
  RandomGenerator,
  type RandomSource,
  sample,
  zigguratExponential,
  zigguratNormal,
} from '@prng/core';
import { bernoulli, freshSeed, integerBetween, moveTo } from '@prng/core/internal';
import { restore as restoreXorshift } from '@prng/xorshift';
import { float, shuffled, weighted } from './basics.js';
import { cauchy, lognormal, pareto, triangular, weibull } from './continuous.js';
import { binomial, geometric, poisson } from './discrete.js';
import { beta, chiSquare, gamma, studentT } from './gamma.js';
import { type Digest, digestOf, type Key } from './keys.js';
import type { Items, Weights } from './mini-random.js';
import type { Random } from './random.js';
import { open, save, streamWords } from './saved-state.js';
import { Stream } from './stream.js';
import { StreamEngine } from './stream-engine.js';
import { checkIndex, checkOptionalPair, refuseSurplus } from './surplus.js';
import { zipf } from './zipf.js';

type RestoreGenerator = (saved: unknown) => RandomGenerator;

/** What an object is made of. A restore in place changes its `digest` and `seed`. */
interface Parts {
  /** What single draws take: the stream, or else the generator. */
  readonly source: RandomSource;
  readonly generator: RandomGenerator;
  readonly restoreGenerator: RestoreGenerator | undefined;
  /** What its forks start from. */
  digest: Digest;
  seed: Key | undefined;
}

function randomOf(parts: Parts): Random {
  const { source } = parts;
  const random: Random = {
    seed: parts.seed,
    generator: parts.generator,
    float: (min?: number, max?: number, surplus?: unknown) => float(source, min, max, surplus),
    int(min: Integer, max: Integer, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return integerBetween(source, min, max) as never;
    },
    boolean(probability, surplus?: unknown) {
      checkIndex(surplus);
      return bernoulli(source, probability);
    },
    pick(items, surplus?: never) {
      // Weights get a message of their own from `choice`.
      if (typeof surplus !== 'object') checkIndex(surplus);
      return choice(source, items, surplus);
    },
    shuffle(items, surplus?: unknown) {
      checkIndex(surplus);
      return shuffled(source, items);
    },
    sample: (items, count, weights) => sample(source, items, count, weights),
    weighted: <Item>(items: Items<Item> | Weights<Item>, weights?: Items<number>) =>
      weighted(source, items, weights),
    normal(mean, sd, surplus?: unknown) {
      checkOptionalPair(mean, sd, surplus);
      return zigguratNormal(source, mean, sd);
    },
    lognormal(mu, sigma, surplus?: unknown) {
      checkOptionalPair(mu, sigma, surplus);
      return lognormal(source, mu, sigma);
    },
    exponential(rate, surplus?: unknown) {
      checkIndex(surplus);
      return zigguratExponential(source, rate);
    },
    gamma(shape, scale, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return gamma(source, shape, scale);
    },
    beta(a, b, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return beta(source, a, b);
    },
    studentT(df, surplus?: unknown) {
      checkIndex(surplus);
      return studentT(source, df);
    },
    chiSquare(df, surplus?: unknown) {
      checkIndex(surplus);
      return chiSquare(source, df);
    },
    cauchy(location, scale, surplus?: unknown) {
      checkOptionalPair(location, scale, surplus);
      return cauchy(source, location, scale);
    },
    weibull(shape, scale, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return weibull(source, shape, scale);
    },
    pareto(shape, scale, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return pareto(source, shape, scale);
    },
    triangular(min, mode, max, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return triangular(source, min, mode, max);
    },
    poisson(mean, surplus?: unknown) {
      checkIndex(surplus);
      return poisson(source, mean);
    },
    binomial(n, p, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return binomial(source, n, p);
    },
    geometric(p, surplus?: unknown) {
      checkIndex(surplus);
      return geometric(source, p);
    },
    zipf(n, s, surplus?: unknown) {
      if (surplus !== undefined) refuseSurplus();
      return zipf(source, n, s);
    },
    fork: (...keys) => randomOf(onStream(digestOf(keys, parts.digest))),
    toJSON: () => save(parts.seed, parts.digest, parts.generator.toJSON()),
    restore(saved, restoreGenerator = parts.restoreGenerator) {
      const { generator, digest, seed } = restoredParts(saved, restoreGenerator);
      moveTo(parts.generator, generator);
      Object.assign(parts, { digest, seed });
      Object.assign(random, { seed });
    },
  };
  return random;
}

function onStream(digest: Digest, seed?: Key, words = digest): Parts {
  const source = new Stream(words);
  const generator = new RandomGenerator(new StreamEngine(source));
  return { source, generator, restoreGenerator: undefined, digest, seed };
}

function onGenerator(generator: RandomGenerator): Parts {
  // Its first outputs stand for its seed, which it may not know.
  const outputs = generator.clone().fill(new Uint32Array(8));
  return {
    source: generator,
    generator,
    restoreGenerator: (generator.factory as GeneratorFactory | undefined)?.restore,
    digest: digestOf([...outputs]),
    seed: generator.seed,
  };
}

function restoredParts(saved: unknown, restoreGenerator?: RestoreGenerator): Parts {
  const { seed, digest, generator: state } = open(saved);
  if (!restoreGenerator) {
    const words = streamWords(state);
    if (words) return onStream(digest, seed, words);
    if (state.format !== '@prng/xorshift') {
      throw new RangeError(
        `this state draws from a generator of ${state.format}: pass its restore as the second argument`,
      );
    }
  }
  const generator = (restoreGenerator ?? restoreXorshift)(JSON.stringify(state));
  return { source: generator, generator, restoreGenerator, digest, seed };
}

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
export function createRandom(seed: Key | RandomGenerator = freshSeed()): Random {
  const isGenerator = typeof Object(seed).fillScaled === 'function';
  if (isGenerator) return randomOf(onGenerator(seed as RandomGenerator));
  return randomOf(onStream(digestOf([seed as Key]), seed as Key));
}

/**
 * What `JSON.stringify` saved in either entry, from the text or the object. It goes on, and forks, as the original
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
  return randomOf(restoredParts(saved, restoreGenerator));
}
