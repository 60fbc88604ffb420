import type { SavedState } from '@prng/core';
import type { Key } from './keys.js';

/** An array, a typed array, a Set, a string, or any other iterable. It is never changed. */
export type Items<Item> = ArrayLike<Item> | Iterable<Item>;

/** Items with their weights. */
export type Weights<Item> = ReadonlyMap<Item, number> | Readonly<Record<string, number>>;

/**
 * One seeded stream, and what games draw from it. Its methods work when destructured. They throw at
 * an impossible argument, and then draw nothing. It is not fit for secrets.
 */
export interface MiniRandom {
  /** The seed that it was given, or that it chose. A fork has none of its own. */
  readonly seed: Key | undefined;
  /**
   * A float in [0, 1). It can stand in for `Math.random`, as a callback too.
   *
   * @example
   * createRandom(1).float();
   */
  float(): number;
  /**
   * A float in [min, max).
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
   * The same between bigints, of any size.
   *
   * @example
   * createRandom(1).int(0n, 10n ** 30n);
   */
  int(min: bigint, max: bigint): bigint;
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
   * A function that draws one of the items, with probabilities in proportion to `weights`, in constant time.
   *
   * @example
   * const drop = createRandom(1).weighted(['coin', 'gem'], [9, 1]);
   * drop();
   */
  weighted<Item>(items: Items<Item>, weights: Items<number>): () => Item;
  /**
   * The same for a record, whose keys are the items.
   *
   * @example
   * const drop = createRandom(1).weighted({ coin: 60, gem: 5 });
   * drop();
   */
  weighted<Name extends string>(weights: Readonly<Record<Name, number>>): () => Name;
  /** The same for a Map, whose keys may be of any type. */
  weighted<Item>(weights: ReadonlyMap<Item, number>): () => Item;
  /**
   * A stream of its own, fixed by the seed and the keys alone, and not by what has been drawn.
   *
   * @example
   * const chunk = createRandom('world').fork('chunk', 12, -7);
   */
  fork(...keys: Key[]): MiniRandom;
  /**
   * The versioned state, for `restoreRandom`.
   *
   * @example
   * const saved = JSON.stringify(createRandom(1));
   */
  toJSON(): SavedState;
}
