import { checkWeights, listOf } from '../arguments/lists.js';
import { integerIn } from '../arguments/whole-numbers.js';
import { portableLog } from './portable-math.js';
import { drawFloat, type Randomness, sourceOf } from './source.js';
import { uniformInt } from './uniform.js';
import { choose, permute } from './uniform-methods.js';

/**
 * An array, a typed array or the like, which may be written to. TypeScript lets a readonly array
 * pass for any indexed object, so it is told by having `concat` without being an array.
 */
type Writable = unknown[] | { length: number; [index: number]: unknown; concat?: undefined };

/**
 * Puts `items` in a random order, in place (Fisher and Yates), and returns them.
 * Throws if they are frozen, or have no places, as a Set has not.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * shuffle(xoshiro256pp(1), ['ace', 'king', 'queen']);
 */
export function shuffle<Items extends Writable>(source: Randomness, items: Items): Items {
  if (typeof items !== 'object' || typeof items?.length !== 'number') {
    throw new TypeError('shuffle works in place, so the items must be an array: pass [...items]');
  }
  if (items.length > 1 && Object.isFrozen(items)) {
    throw new TypeError('shuffle works in place, and these items are read-only: pass a copy');
  }
  return permute(sourceOf(source), items);
}

/**
 * One of `items`, each as likely. Throws if there are none.
 *
 * @example
 * choice(xoshiro256pp(1), ['heads', 'tails']);
 */
export function choice<Item>(
  source: Randomness,
  items: ArrayLike<Item> | Iterable<Item>,
  weights?: never,
): Item {
  if (typeof weights === 'object')
    throw new TypeError(
      'an even choice takes no weights: call weightedChoice, or weighted in @prng/random',
    );
  return choose(sourceOf(source), items);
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
  items: ArrayLike<Item> | Iterable<Item>,
  weights: ArrayLike<number>,
): Item {
  const list = listOf(items);
  const total = checkWeights(weights, list.length);
  let lastPositive = list.length - 1;
  while (weights[lastPositive] === 0) lastPositive--;
  const target = drawFloat(source) * total;
  let index = 0;
  for (let sum = weights[0]; sum <= target && index < lastPositive; ) sum += weights[++index];
  return list[index];
}

/**
 * Each item rings after an exponential time whose rate is its weight, so the first to ring is a weighted
 * choice, and so is the next among the rest (Efraimidis and Spirakis, "Weighted Random Sampling with a
 * Reservoir", 2006). Logarithms keep the times of tiny weights finite.
 */
function weightedPlaces(source: Randomness, weights: ArrayLike<number>, count: number): number[] {
  const places = Array.from(weights, (_, place) => place).filter((place) => weights[place] > 0);
  if (places.length < count) {
    throw new RangeError(`the count is ${count}, but only ${places.length} weights are above 0`);
  }
  const times = new Float64Array(weights.length);
  for (const place of places)
    times[place] = portableLog(-portableLog(1 - drawFloat(source))) - portableLog(weights[place]);
  const last = Float64Array.from(places, (place) => times[place]).sort()[count - 1];
  return places
    .filter((place) => times[place] <= last)
    .sort((a, b) => times[a] - times[b] || a - b)
    .slice(0, count);
}

/** Up to this many, a search among the exchanges is quicker than a map of them. */
const SHORT_SAMPLE = 16;

/** The start of a shuffle, with the exchanges noted instead of made. */
function evenPlaces(source: Randomness, length: number, count: number): number[] {
  const places: number[] = [];
  for (let i = 0; i < count; i++) places.push(uniformInt(source, i, length - 1));
  if (count > SHORT_SAMPLE) {
    const moved = new Map<number, number>();
    return places.map((j, i) => {
      const chosen = moved.get(j) ?? j;
      moved.set(j, moved.get(i) ?? i);
      return chosen;
    });
  }
  // Each place is followed back through the exchanges before it.
  for (let i = count - 1; i > 0; i--) {
    for (let earlier = i - 1; earlier >= 0; earlier--)
      if (places[i] === places[earlier]) places[i] = earlier;
  }
  return places;
}

/**
 * `count` of `items` without replacement, in random order. The items are left as they are. With
 * `weights`, each draw is a weighted choice among the items that are left; without, the time does not
 * depend on the number of items. Throws if there are too few.
 *
 * @example
 * sample(xoshiro256pp(1), ['a', 'b', 'c', 'd'], 2).length; // => 2
 * sample(xoshiro256pp(1), ['a', 'b', 'c'], 2, [5, 0, 1]).sort(); // => [ 'a', 'c' ]
 */
export function sample<Item>(
  source: Randomness,
  items: ArrayLike<Item> | Iterable<Item>,
  count: number,
  weights?: ArrayLike<number> | Iterable<number>,
): Item[] {
  const list = listOf(items);
  const isPlain = Number.isInteger(count) && count >= 0 && count <= list.length;
  const size = isPlain
    ? count
    : integerIn(count, 'the count, or size of the sample,', 0, list.length);
  if (weights === undefined)
    return evenPlaces(source, list.length, size).map((place) => list[place]);
  const chances = listOf(weights, 'the weights');
  checkWeights(chances, list.length);
  return weightedPlaces(source, chances, size).map((place) => list[place]);
}
