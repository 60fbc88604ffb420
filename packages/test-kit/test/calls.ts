import { expect } from 'vitest';

/** JSON has no bigints, so vectors write them as text with a final n. */
export function withBigInts(value) {
  if (Array.isArray(value)) return value.map(withBigInts);
  return typeof value === 'string' && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;
}

/** Makes the calls that were made of another program, and expects what that gave. */
export function expectSameCalls(target, calls) {
  const expected = withBigInts(calls);
  const made = withBigInts(calls).map(([method, args], i) => [
    method,
    expected[i][1],
    target[method](...args),
  ]);
  expect(made).toEqual(expected);
}
