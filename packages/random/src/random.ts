import type { RandomGenerator, SavedState } from '@prng/core';
import type { Key } from './keys.js';

/** An array, a typed array, a Set, a string, or any other iterable. It is never changed. */
export type Items<Item> = ArrayLike<Item> | Iterable<Item>;

/**
 * One seeded stream, and all that can be drawn from it. Its methods work when destructured. They throw
 * at an impossible argument, and then draw nothing. It is not fit for secrets.
 */
export interface Random {
  /** The seed that it was given, or that it chose. A fork has none of its own. */
  readonly seed: Key | undefined;
  /** The generator underneath, for filling whole arrays. */
  readonly generator: RandomGenerator;
  /**
   * A real from 0 up to but without 1, as `Math.random` gives.
   *
   * @example
   * createRandom(1).float();
   */
  float(): number;
  /**
   * A real from `min` up to but without `max`.
   *
   * @example
   * createRandom(1).float(-1, 1);
   */
  float(min: number, max: number): number;
  /**
   * A whole number from `min` to `max`, both included.
   *
   * @example
   * const die = createRandom(1).int(1, 6);
   */
  int(min: number, max: number): number;
  /**
   * `true` with this probability, a half by default.
   *
   * @example
   * const isCriticalHit = createRandom(1).boolean(0.1);
   */
  boolean(probability?: number): boolean;
  /**
   * One of the items, each as likely.
   *
   * @example
   * createRandom(1).pick(['heads', 'tails']);
   */
  pick<Item>(items: Items<Item>): Item;
  /**
   * A new array of the items, in a random order.
   *
   * @example
   * const deck = createRandom(1).shuffle(['ace', 'king', 'queen']);
   */
  shuffle<Item>(items: Items<Item>): Item[];
  /**
   * `count` of the items, without replacement. With `weights`, each draw is weighted among those that are left.
   *
   * @example
   * createRandom(1).sample(['a', 'b', 'c'], 2, [5, 0, 1]).sort(); // => [ 'a', 'c' ]
   */
  sample<Item>(items: Items<Item>, count: number, weights?: Items<number>): Item[];
  /**
   * A function that draws one of the items, with chances in proportion to `weights`, in constant time.
   *
   * @example
   * const drop = createRandom(1).weighted(['coin', 'gem'], [9, 1]);
   * drop();
   */
  weighted<Item>(items: Items<Item>, weights: Items<number>): () => Item;
  /**
   * A normal variate; by default with the mean 0 and the standard deviation 1.
   *
   * @example
   * const height = createRandom(1).normal(170, 8);
   */
  normal(mean?: number, sd?: number): number;
  /**
   * e to the power of a normal variate with the mean `mu` and the standard deviation `sigma`.
   *
   * @example
   * createRandom(1).lognormal(0, 0.5);
   */
  lognormal(mu?: number, sigma?: number): number;
  /**
   * A waiting time with the mean 1 / `rate`; by default 1.
   *
   * @example
   * createRandom(1).exponential(2);
   */
  exponential(rate?: number): number;
  /**
   * A gamma variate, whose mean is `shape` times `scale`. The scale is 1 by default.
   *
   * @example
   * createRandom(1).gamma(2, 3);
   */
  gamma(shape: number, scale?: number): number;
  /**
   * A beta variate, from 0 to 1, whose mean is a / (a + b).
   *
   * @example
   * createRandom(1).beta(2, 5);
   */
  beta(a: number, b: number): number;
  /**
   * A count of independent events, of which `mean` come on average.
   *
   * @example
   * const arrivals = createRandom(1).poisson(4);
   */
  poisson(mean: number): number;
  /**
   * The number of successes in `n` trials with the chance `p`.
   *
   * @example
   * createRandom(1).binomial(10, 0.3);
   */
  binomial(n: number, p: number): number;
  /**
   * The number of trials up to and with the first success, so from 1.
   *
   * @example
   * createRandom(1).geometric(0.2);
   */
  geometric(p: number): number;
  /**
   * A stream of its own, fixed by the seed and the keys alone, and not by what has been drawn.
   *
   * @example
   * const chunk = createRandom('world').fork('chunk', 12, -7);
   */
  fork(...keys: Key[]): Random;
  /**
   * The versioned state, for {@link restoreRandom}.
   *
   * @example
   * const saved = JSON.stringify(createRandom(1));
   */
  toJSON(): SavedState;
}
