import type { Integer, RandomSource } from '../contract.js';
import { toBigInt } from '../whole-numbers.js';

/**
 * Lemire's method, for a span up to 2^32: the high word of word * span, drawn again in the few
 * cases that would favour some results. The double is near enough, since the low word is known.
 */
function below32(source: RandomSource, span: number): number {
  for (;;) {
    const word = source.nextUint32();
    const low = Math.imul(word, span) >>> 0;
    if (low >= span || low >= 2 ** 32 % span) return ((word * span - low) / 2 ** 32 + 0.5) >>> 0;
  }
}

/** For a larger span: as many bits as it has, drawn again until they fall inside. */
function belowBig(source: RandomSource, span: bigint): bigint {
  const bits = (span - 1n).toString(2).length;
  for (;;) {
    let value = 0n;
    for (let have = 0; have < bits; have += 32)
      value = (value << 32n) | BigInt(source.nextUint32());
    value >>= BigInt(-bits & 31);
    if (value < span) return value;
  }
}

/** A `bigint` from `min` to `max`, both included, without bias. Throws if `max` is below `min`. */
export function uniformBigInt(source: RandomSource, min: Integer, max: Integer): bigint {
  const least = toBigInt(min, 'min');
  const span = toBigInt(max, 'max') - least + 1n;
  if (span < 1n) throw new RangeError(`the range is empty: max ${max} is below min ${min}`);
  return least + (span > 2 ** 32 ? belowBig(source, span) : BigInt(below32(source, Number(span))));
}

/**
 * An integer from `min` to `max`, both included, without bias: the same one that
 * {@link uniformBigInt} gives. Throws unless both are safe integers, in order.
 */
export function uniformInt(source: RandomSource, min: number, max: number): number {
  const span = max - min + 1;
  if (span >= 1 && span <= 2 ** 32 && Number.isSafeInteger(min) && Number.isSafeInteger(max)) {
    return min + below32(source, span);
  }
  return Number(uniformBigInt(source, min, max));
}

/** A float in [min, max). Throws unless they are finite and `min` is the lower. */
export function uniformFloat(source: RandomSource, min: number, max: number): number {
  if (!(min < max && Number.isFinite(max - min))) {
    throw new RangeError(`the range from ${min} to ${max} is empty or not finite`);
  }
  for (;;) {
    // Rounding can reach the upper end.
    const value = min + (max - min) * source.nextFloat();
    if (value < max) return value;
  }
}

/** `true` with the given probability. Throws unless that is from 0 to 1. */
export function randomBoolean(source: RandomSource, probability = 0.5): boolean {
  if (probability >= 0 && probability <= 1) return source.nextFloat() < probability;
  throw new RangeError(`the probability must be from 0 to 1, not ${probability}`);
}

/** `length` bytes, four from each word, the low byte first. Throws on a negative or broken length. */
export function randomBytes(source: RandomSource, length: number): Uint8Array {
  if (!Number.isSafeInteger(length) || length < 0) {
    throw new RangeError(`the length must be a whole number from 0 up, not ${length}`);
  }
  const bytes = new Uint8Array(length);
  for (let i = 0, word = 0; i < length; i++, word >>>= 8) {
    if (i % 4 === 0) word = source.nextUint32();
    bytes[i] = word;
  }
  return bytes;
}
