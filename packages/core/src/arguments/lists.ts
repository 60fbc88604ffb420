/**
 * The items as something that can be indexed. A string's are its characters, and not their halves. Throws if they are no list.
 * @internal
 */
export function listOf<Item>(
  items: ArrayLike<Item> | Iterable<Item>,
  what = 'the items',
): ArrayLike<Item> {
  if (typeof items === 'object' && typeof (items as ArrayLike<Item>)?.length === 'number')
    return items as ArrayLike<Item>;
  if (Symbol.iterator in Object(items)) return [...(items as Iterable<Item>)];
  throw new TypeError(`${what} must be an array or another iterable, not ${String(items)}`);
}

/**
 * The sum of the weights. Throws unless there are `count` of them, all finite and not negative, with a positive sum.
 * @internal
 */
export function checkWeights(weights: ArrayLike<number>, count: number): number {
  if (weights.length !== count) {
    throw new RangeError(`there are ${count} items and ${weights.length} weights`);
  }
  let total = 0;
  for (let i = 0; i < count; i++) {
    if (!(Number.isFinite(weights[i]) && weights[i] >= 0)) {
      throw new RangeError(`weight ${i} must be finite and not negative, not ${weights[i]}`);
    }
    total += weights[i];
  }
  if (total > 0 && Number.isFinite(total)) return total;
  throw new RangeError(`the weights must have a positive, finite sum, not ${total}`);
}
