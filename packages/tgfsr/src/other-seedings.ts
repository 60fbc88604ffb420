// How other libraries turn an integer into a state, for people who port a simulation.
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, seededAs, toBigInt } from '@prng/core/engine';
import { tt800_1996 } from './matsumoto-kurita.js';
import { mt19937, wordsFromKey } from './mt19937.js';

/**
 * CPython's `random.Random(seed)`, for an integer of any size: `nextFloat` is its `random()`, and
 * `nextUint32` its `getrandbits(32)`. Python drops a seed's sign; here a negative one throws.
 *
 * @example
 * mt19937Python(42).nextFloat(); // => 0.6394267984578837
 */
export function mt19937Python(seed: Integer): RandomGenerator {
  let rest = toBigInt(seed, "a seed for Python's seeding");
  if (rest < 0n) throw new RangeError(`bad seed ${seed}: pass ${-rest}, which Python takes it for`);
  const key: number[] = [];
  do {
    key.push(Number(BigInt.asUintN(32, rest)));
    rest >>= 32n;
  } while (rest > 0n);

  return seededAs(mt19937.fromWords(wordsFromKey(key)), seed, mt19937Python);
}

const gslSeed = (seed: Integer) => bigIntIn(seed, "a seed for GSL's seeding", 0n, 0xffffffffn);

/**
 * `gsl_rng_mt19937` after `gsl_rng_set(seed)`: the standard seeding, but GSL takes 0 for 4357.
 *
 * @example
 * mt19937Gsl(42).nextNative();
 */
export function mt19937Gsl(seed: Integer): RandomGenerator {
  return seededAs(mt19937(gslSeed(seed) || 4357n), seed, mt19937Gsl);
}

/** The state with which Matsumoto and Kurita (1993) start TT800. */
const PAPER_STATE = [
  0x95f24dab, 0x0b685215, 0xe76ccae7, 0xaf3ec239, 0x715fad23, 0x24a590ad, 0x69e4b5ef, 0xbf456141,
  0x96bc1b7b, 0xa7bdf825, 0xc1de75b7, 0x8858a9c9, 0x2da87693, 0xb657f9dd, 0xffdc8a9f, 0x8121da71,
  0x8b823ecb, 0x885d05f5, 0x4e20cd47, 0x5a9ad5d9, 0x512c0c03, 0xea857ccd, 0x4cc1d30f, 0x8891a8a1,
  0xa6b7aadb,
];

/**
 * `gsl_rng_tt800` after `gsl_rng_set(seed)`, for a seed below 2^32. The seed 0 loads the paper's state.
 *
 * @example
 * tt800Gsl(42).nextNative();
 */
export function tt800Gsl(seed: Integer): RandomGenerator {
  const words = new Uint32Array(25).fill(Number(gslSeed(seed)));
  for (let i = 1; i < words.length; i++) words[i] = Math.imul(69069, words[i - 1]);
  return seededAs(tt800_1996.fromWords(words[0] ? words : PAPER_STATE), seed, tt800Gsl);
}
