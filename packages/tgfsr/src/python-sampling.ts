// How Python's `sample`, `choices` and `gauss` use their uniform numbers.
import { checkWeights, integerIn, listOf } from '@prng/core/engine';

/** The keyword arguments of `choices`. */
export interface ChoicesOptions {
  weights?: ArrayLike<number>;
  /** Python's `cum_weights`: their running sums. */
  cumWeights?: ArrayLike<number>;
  /** How many to draw; 1 by default. */
  k?: number;
}

/** Python takes neither sets nor other iterables here. */
export function sequenceOf<Item>(items: ArrayLike<Item>, method: string): ArrayLike<Item> {
  if (typeof items?.length === 'number') return listOf(items);
  throw new TypeError(`${method} takes an array or a string`);
}

/** Python copies the items if that takes less room than a set of the places drawn, and the two ways differ. */
function copiesItems(length: number, k: number): boolean {
  let table = 1;
  while (table < 3 * k) table *= 4;
  return length <= 21 + (k > 5 ? table : 0);
}

export function sample<Item>(
  below: (count: number) => number,
  items: ArrayLike<Item>,
  count: number,
): Item[] {
  const length = integerIn(count, 'the size of the sample', 0, items.length);
  if (copiesItems(items.length, length)) {
    const left = Array.from(items);
    return Array.from({ length }, () => {
      const place = below(left.length);
      const item = left[place];
      left[place] = left[left.length - 1];
      left.pop();
      return item;
    });
  }
  const places = new Set<number>();
  while (places.size < length) places.add(below(items.length));
  return [...places].map((place) => items[place]);
}

function runningSums({ weights, cumWeights }: ChoicesOptions, count: number): number[] | undefined {
  if (weights && cumWeights) throw new TypeError('pass weights or cumWeights, but not both');
  if (cumWeights) {
    const sums = Array.from(cumWeights);
    checkWeights(
      sums.map((sum, i) => sum - (sums[i - 1] ?? 0)),
      count,
    );
    return sums;
  }
  if (!weights) return undefined;
  checkWeights(weights, count);
  const sums = Array.from(weights);
  for (let i = 1; i < count; i++) sums[i] += sums[i - 1];
  return sums;
}

export function choices<Item>(
  random: () => number,
  items: ArrayLike<Item>,
  options: ChoicesOptions,
): Item[] {
  const stray = Object.keys(options).find((key) => !['weights', 'cumWeights', 'k'].includes(key));
  if (stray) throw new TypeError(`choices takes weights, cumWeights and k, not ${stray}`);
  const length = integerIn(options.k ?? 1, 'k', 0, 2 ** 32 - 1);
  if (items.length === 0 && length > 0) throw new RangeError('there is nothing to choose from');
  const sums = runningSums(options, items.length);
  return Array.from({ length }, () => {
    if (!sums) return items[Math.floor(random() * items.length)];
    let [low, high] = [0, items.length - 1];
    const target = random() * sums[high];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (target < sums[middle]) high = middle;
      else low = middle + 1;
    }
    return items[low];
  });
}

/** Box and Muller's method, which makes two standard normal variates at a time and keeps the second. */
export function gaussian(random: () => number): () => number {
  let kept: number | undefined;
  return () => {
    const second = kept;
    kept = undefined;
    if (second !== undefined) return second;
    const angle = random() * (2 * Math.PI);
    const radius = Math.sqrt(-2 * Math.log(1 - random()));
    kept = Math.sin(angle) * radius;
    return Math.cos(angle) * radius;
  };
}
