// Arithmetic on words that JavaScript lacks.

export const wrap64 = (x: bigint): bigint => BigInt.asUintN(64, x);

export const rotateLeft32 = (x: number, by: number): number => (x << by) | (x >>> (32 - by));

/** `x` must be below 2^64. */
export const rotateLeft64 = (x: bigint, by: bigint): bigint => wrap64(x << by) | (x >> (64n - by));
