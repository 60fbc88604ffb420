// The methods behind the uniform samplers. They take a generator alone, and never a function, so that
// a bundle of them stays small.
import { listOf } from '../arguments/lists.js';
import { toBigInt } from '../arguments/whole-numbers.js';
import type { Integer, RandomSource } from '../contract/contract.js';
import { MOST_TRIES, stuckSource } from './source.js';

/**
 * An integer below `span`, which is at most 2^32, by Lemire, "Fast Random Integer Generation in an
 * Interval" (2019).
 *
 * Multiply a word by the span. The product's high word is below the span, and is the result. The
 * products are the multiples of the span below span * 2^32, and each result owns those in a stretch
 * of 2^32. A stretch holds floor(2^32 / span) multiples or one more, so some results would be
 * favoured. But a stretch less its first 2^32 mod span places has a length that the span divides,
 * and so always holds the same number. Drawing again when the low word is among those places
 * therefore leaves no bias. They are fewer than the span, so the division that counts them is
 * needed only when the low word is below the span, which for a small span is almost never.
 *
 * JavaScript has no 64-bit product. `Math.imul` gives the low word exactly, and the product as a
 * double is within 2^11 of the truth. So taking the one from the other, and rounding to a multiple
 * of 2^32, gives the high word exactly too. Up to a span of 2^16, the products of the word's
 * two halves fit in integers, which is quicker.
 * @internal
 */
export function below32(source: Pick<RandomSource, 'nextUint32'>, span: number, tries = 1): number {
  const word = source.nextUint32();
  const low = Math.imul(word, span) >>> 0;
  // A stuck source, such as the () => 0.5 of someone's test, gets its way in the end.
  if (low < span && low < 2 ** 32 % span && tries < MOST_TRIES) {
    return below32(source, span, tries + 1);
  }
  if (span > 2 ** 16) return ((word * span - low) / 2 ** 32 + 0.5) >>> 0;
  return (Math.imul(word >>> 16, span) + (Math.imul(word & 0xffff, span) >>> 16)) >>> 16;
}

/** For a larger span: as many bits as it has, drawn again until they fall inside. */
function belowBig(source: RandomSource, span: bigint): bigint {
  const bits = (span - 1n).toString(2).length;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    let value = 0n;
    let drawn = 0;
    for (; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(source.nextUint32());
    value >>= BigInt(drawn - bits);
    if (value < span) return value;
  }
  throw stuckSource();
}

export function bigIntBetween(source: RandomSource, min: Integer, max: Integer): bigint {
  const least = toBigInt(min, 'min');
  const span = toBigInt(max, 'max') - least + 1n;
  if (span < 1n) throw new RangeError(`the range is empty: max ${max} is below min ${min}`);
  return least + (span > 2 ** 32 ? belowBig(source, span) : BigInt(below32(source, Number(span))));
}

/**
 * A `bigint` if either end is one, and else a number.
 * @internal
 */
export function integerBetween(source: RandomSource, min: Integer, max: Integer): Integer {
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max))) {
    return bigIntBetween(source, min, max);
  }
  const span = (max as number) - (min as number) + 1;
  return span >= 1 && span <= 2 ** 32
    ? (min as number) + below32(source, span)
    : Number(bigIntBetween(source, min, max));
}

/** @internal */
export function floatBetween(source: RandomSource, min: number, max: number): number {
  if (!(min < max && Number.isFinite(min) && Number.isFinite(max) && max - min < Infinity)) {
    throw new RangeError(`the range from min ${min} to max ${max} is empty or not finite`);
  }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // Rounding can reach the upper end.
    const value = min + (max - min) * source.nextFloat();
    if (value < max) return value;
  }
  throw stuckSource();
}

/** @internal */
export function bernoulli(source: RandomSource, probability = 0.5): boolean {
  if (typeof probability === 'number' && probability >= 0 && probability <= 1) {
    return source.nextFloat() < probability;
  }
  throw new RangeError(`the probability must be from 0 to 1, not ${probability}`);
}

/**
 * Fisher and Yates's shuffle, in place.
 * @internal
 */
export function permute<Items extends { length: number; [index: number]: unknown }>(
  source: RandomSource,
  items: Items,
): Items {
  for (let i = items.length - 1; i > 0; i--) {
    const j = below32(source, i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/** @internal */
export function choose<Item>(source: RandomSource, items: ArrayLike<Item> | Iterable<Item>): Item {
  const list = listOf(items);
  if (list.length === 0) throw new RangeError('cannot choose from an empty list of items');
  return list[below32(source, list.length)];
}
