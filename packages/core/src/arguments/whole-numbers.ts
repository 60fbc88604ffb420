/** Whether this is a `bigint` or a safe integer. */
export function isWhole(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

/** `value` as a `bigint`. Throws, naming `what`, unless it is a `bigint` or a safe integer. */
export function toBigInt(value: unknown, what: string): bigint {
  if (isWhole(value)) return BigInt(value as number);
  throw new RangeError(`${what} must be a whole number (a bigint from 2^53), not ${String(value)}`);
}

/** `value` as a `bigint` in [min, max]. Throws otherwise, naming `what`. */
export function bigIntIn(value: unknown, what: string, min: bigint, max: bigint): bigint {
  const whole = toBigInt(value, what);
  if (whole >= min && whole <= max) return whole;
  throw new RangeError(`${what} must be from ${min} to ${max}, not ${whole}`);
}

/** `value` as a whole `number` in [min, max]. Throws otherwise, naming `what`. */
export function integerIn(value: unknown, what: string, min: number, max: number): number {
  return Number(bigIntIn(value, what, BigInt(min), BigInt(max)));
}
