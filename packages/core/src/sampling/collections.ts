import { integerIn } from '../arguments/whole-numbers.js';
import { drawFloat, type Randomness } from './source.js';
import { uniformInt } from './uniform.js';

/**
 * An array, a typed array or the like, which may be written to. TypeScript lets a readonly array
 * pass for any indexed object, so it is told by having `concat` without being an array.
 */
type Writable = unknown[] | { length: number; [index: number]: unknown; concat?: undefined };

/**
 * Puts `items` in a random order, in place (Fisher and Yates), and returns them.
 * Throws if they are frozen.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * shuffle(xoshiro256pp(1), ['ace', 'king', 'queen']);
 */
export function shuffle<Items extends Writable>(source: Randomness, items: Items): Items {
  if (items.length > 1 && Object.isFrozen(items)) {
    throw new TypeError('shuffle works in place, and these items are read-only: pass a copy');
  }
  for (let i = items.length - 1; i > 0; i--) {
    const j = uniformInt(source, 0, i);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/**
 * One of `items`, each as likely. Throws if there are none.
 *
 * @example
 * choice(xoshiro256pp(1), ['heads', 'tails']);
 */
export function choice<Item>(source: Randomness, items: ArrayLike<Item>): Item {
  if (items.length === 0) throw new RangeError('cannot choose from an empty list');
  return items[uniformInt(source, 0, items.length - 1)];
}

/**
 * One of `items`, with chances in proportion to `weights`. Throws unless there is a finite,
 * non-negative weight for each item, and one at least is positive.
 *
 * @example
 * weightedChoice(xoshiro256pp(1), ['common', 'rare'], [9, 1]);
 */
export function weightedChoice<Item>(
  source: Randomness,
  items: ArrayLike<Item>,
  weights: ArrayLike<number>,
): Item {
  if (weights.length !== items.length) {
    throw new RangeError(`there are ${items.length} items and ${weights.length} weights`);
  }
  let total = 0;
  let lastPositive = 0;
  for (let i = 0; i < weights.length; i++) {
    if (!(Number.isFinite(weights[i]) && weights[i] >= 0)) {
      throw new RangeError(`weight ${i} must be finite and not negative, not ${weights[i]}`);
    }
    total += weights[i];
    if (weights[i] > 0) lastPositive = i;
  }
  if (!(total > 0 && Number.isFinite(total))) {
    throw new RangeError(`the weights must have a positive, finite sum, not ${total}`);
  }
  const target = drawFloat(source) * total;
  let index = 0;
  for (let sum = weights[0]; sum <= target && index < lastPositive; ) sum += weights[++index];
  return items[index];
}

/**
 * `count` of `items` without replacement, in random order. The time does not depend on the number
 * of items, which are left as they are. Throws if there are too few.
 *
 * @example
 * sample(xoshiro256pp(1), ['a', 'b', 'c', 'd'], 2).length; // => 2
 */
export function sample<Item>(source: Randomness, items: ArrayLike<Item>, count: number): Item[] {
  const length = integerIn(count, 'the size of the sample', 0, items.length);
  // The start of a shuffle, with the exchanges noted instead of made.
  const moved = new Map<number, number>();
  return Array.from({ length }, (_, i) => {
    const j = uniformInt(source, i, items.length - 1);
    const chosen = moved.get(j) ?? j;
    moved.set(j, moved.get(i) ?? i);
    return items[chosen];
  });
}
