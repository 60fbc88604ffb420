import { gcd, mod } from '@prng/core/integers';
import type { Congruence } from '@prng/lcg';
import { type Fraction, fraction } from '../fraction.js';
import { log2 } from './scores.js';

/** With u = x / m, all points satisfy s0 u0 + s1 u1 + ... = k + offset, for an integer k. */
export interface Hyperplanes {
  /** One for most generators; more where the points form several shifted copies of the lattice. */
  offsets: Fraction[];
  /** How many of these planes cross the unit cube. */
  count: bigint;
}

const MOST_OFFSETS = 1000;

/** The planes normal to `vector`, or `null` if the points are not on a few such families. */
export function hyperplanes(
  { a, c, m }: Congruence,
  seed: bigint,
  vector: bigint[],
): Hyperplanes | null {
  // The sum of s[i] x[n+i] is slope x[n] + constant, so it depends on x[n] modulo `cycle`.
  let slope = 0n;
  let constant = 0n;
  let times = 1n;
  let plus = 0n;
  for (const s of vector) {
    slope += s * times;
    constant += s * plus;
    [times, plus] = [(a * times) % m, (a * plus + c) % m];
  }
  const cycle = m / gcd(slope, m);
  const states = new Set<bigint>();
  for (let x = (a * seed + c) % cycle; !states.has(x); x = (a * x + c) % cycle) {
    if (states.add(x).size > MOST_OFFSETS) return null;
  }
  const sums = [...states]
    .map((x) => mod(slope * x + constant, m))
    .sort((x, y) => (x < y ? -1 : 1));
  const width = vector.reduce((sum, s) => sum + (s < 0n ? -s : s), 0n);
  // Of the planes without offset, the outermost two only touch the cube. One of those holds the
  // origin, if no coefficient is negative, and counts if the generator can give zero.
  const touchesOrigin = vector.every((s) => s >= 0n) && (c !== 0n || gcd(a, m) > 1n);
  const count = width * BigInt(sums.length) - (sums[0] === 0n && !touchesOrigin ? 1n : 0n);
  return { offsets: sums.map((sum) => fraction(sum, m)), count };
}

/** Marsaglia (1968): at most (t! m)^(1/t) parallel hyperplanes hold all t-tuples. */
export function marsagliaBound(m: bigint, t: number): bigint {
  const exponent = BigInt(t);
  let product = m;
  for (let k = 2n; k <= exponent; k++) product *= k;
  // Newton's method from just above the root.
  let root = BigInt(Math.ceil(2 ** (log2(product) / t) * (1 + 1e-9)));
  while (root ** exponent > product) {
    root = ((exponent - 1n) * root + product / root ** (exponent - 1n)) / exponent;
  }
  return root;
}
