/** The remainder of a modulo m, in [0, m). */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The greatest common divisor, never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a, b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x < 0n ? -x : x;
}

/** The least common multiple of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/** base^exponent modulo m. Throws if the exponent is negative. */
export function modPow(base: bigint, exponent: bigint, m: bigint): bigint {
  if (exponent < 0n) throw new RangeError(`the exponent must not be negative, not ${exponent}`);
  const reduced = mod(base, m);
  let power = 1n;
  for (const bit of exponent.toString(2)) {
    power = (power * power) % m;
    if (bit === '1') power = (power * reduced) % m;
  }
  return power;
}

/** The inverse of a modulo m. Throws if they share a factor. */
export function modInverse(a: bigint, m: bigint): bigint {
  let [remainder, next, inverse, nextInverse] = [m, mod(a, m), 0n, 1n];
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [inverse, nextInverse] = [nextInverse, inverse - quotient * nextInverse];
  }
  if (remainder !== 1n) {
    throw new RangeError(`${a} has no inverse modulo ${m}: both are multiples of ${remainder}`);
  }
  return mod(inverse, m);
}

/** The number of binary digits of a non-negative integer; 0 has none. */
export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The square root, rounded down. Throws if n is negative. */
export function isqrt(n: bigint): bigint {
  if (n < 0n) throw new RangeError(`${n} has no square root`);
  if (n === 0n) return 0n;
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
