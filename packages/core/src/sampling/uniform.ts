import { toBigInt } from '../arguments/whole-numbers.js';
import type { Integer } from '../contract/contract.js';
import { drawFloat, drawWord, MOST_TRIES, type Randomness, stuckSource } from './source.js';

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
 * of 2^32, gives the high word exactly too. Up to a span of 2^21 the double is exact as it is.
 */
function below32(source: Randomness, span: number): number {
  for (let rejected = 0; ; ) {
    const word = drawWord(source);
    const low = Math.imul(word, span) >>> 0;
    // A stuck source, such as the () => 0.5 of someone's test, gets its way in the end.
    if (low >= span || low >= 2 ** 32 % span || ++rejected === MOST_TRIES) {
      const product = word * span;
      return (span <= 2 ** 21 ? product / 2 ** 32 : (product - low) / 2 ** 32 + 0.5) >>> 0;
    }
  }
}

/** For a larger span: as many bits as it has, drawn again until they fall inside. */
function belowBig(source: Randomness, span: bigint): bigint {
  const bits = (span - 1n).toString(2).length;
  const words = Math.ceil(bits / 32);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    let value = 0n;
    for (let i = 0; i < words; i++) value = (value << 32n) | BigInt(drawWord(source));
    value >>= BigInt(32 * words - bits);
    if (value < span) return value;
  }
  throw stuckSource();
}

/**
 * A `bigint` from `min` to `max`, both included, without bias. Throws if `max` is below `min`.
 *
 * @example
 * uniformBigInt(xoshiro256pp(1), 0n, 10n ** 30n);
 */
export function uniformBigInt(source: Randomness, min: Integer, max: Integer): bigint {
  const least = toBigInt(min, 'min');
  const span = toBigInt(max, 'max') - least + 1n;
  if (span < 1n) throw new RangeError(`the range is empty: max ${max} is below min ${min}`);
  return least + (span > 2 ** 32 ? belowBig(source, span) : BigInt(below32(source, Number(span))));
}

/**
 * An integer from `min` to `max`, both included, without bias: the same one that
 * {@link uniformBigInt} gives. Throws unless both are safe integers, in order.
 *
 * Source: Lemire, "Fast Random Integer Generation in an Interval" (2019).
 *
 * @example
 * const die = uniformInt(xoshiro256pp(1), 1, 6);
 */
export function uniformInt(source: Randomness, min: number, max: number): number {
  const span = max - min + 1;
  if (span >= 1 && span <= 2 ** 32 && Number.isSafeInteger(min) && Number.isSafeInteger(max)) {
    return min + below32(source, span);
  }
  return Number(uniformBigInt(source, min, max));
}

/**
 * A float in [min, max). Throws unless they are finite and `min` is the lower.
 *
 * @example
 * const angle = uniformFloat(xoshiro256pp(1), 0, 2 * Math.PI);
 */
export function uniformFloat(source: Randomness, min: number, max: number): number {
  if (!(min < max && Number.isFinite(min) && Number.isFinite(max) && max - min < Infinity)) {
    throw new RangeError(`the range from min ${min} to max ${max} is empty or not finite`);
  }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // Rounding can reach the upper end.
    const value = min + (max - min) * drawFloat(source);
    if (value < max) return value;
  }
  throw stuckSource();
}

/**
 * `true` with the given probability. Throws unless that is from 0 to 1.
 *
 * @example
 * const isCriticalHit = randomBoolean(xoshiro256pp(1), 0.1);
 */
export function randomBoolean(source: Randomness, probability = 0.5): boolean {
  if (typeof probability === 'number' && probability >= 0 && probability <= 1)
    return drawFloat(source) < probability;
  throw new RangeError(`the probability must be from 0 to 1, not ${probability}`);
}
