// Between a 64-bit bigint and its halves by way of memory, which is many times as fast as `BigInt`,
// `Number` and shifts. Nothing stays here from one call to the next.
import type { Integer } from '@prng/core';

export const wideWord = /* @__PURE__ */ new BigUint64Array(1);

/** The low half of {@link wideWord}, and then the high one. */
export const halves = /* @__PURE__ */ (() => new Int32Array(wideWord.buffer))();

/** `BigInt(value)`, for a value that is not negative. */
export function naturalToBigInt(value: Integer): bigint {
  if (typeof value === 'bigint') return value;
  halves[0] = value;
  halves[1] = value / 2 ** 32;
  return wideWord[0];
}
