// NumPy's SeedSequence, after O'Neill's seed_seq_fe (2015). Any number of words is hashed into a pool
// of four, from which the words of a state are drawn.
import type { Integer } from '@prng/core';
import { toBigInt } from '@prng/core/engine';

const POOL_WORDS = 4;

/** A whole number from 0 up as 32-bit words, the lowest first. */
function wordsOf(value: Integer): number[] {
  let rest = toBigInt(value, 'a seed');
  if (rest < 0n) throw new RangeError(`bad seed ${value}: pass a whole number from 0 up`);
  const words = [];
  do {
    words.push(Number(BigInt.asUintN(32, rest)));
    rest >>= 32n;
  } while (rest > 0n);
  return words;
}

/** A hash of words that changes with every call. */
function runningHash(start: number, multiplier: number): (word: number) => number {
  let key = start;
  return (word) => {
    const masked = word ^ key;
    key = Math.imul(key, multiplier);
    const product = Math.imul(masked, key);
    return (product ^ (product >>> 16)) >>> 0;
  };
}

function poolOf(words: number[]): number[] {
  const hash = runningHash(0x43b0d7e5, 0x931e8875);
  const pool = Array.from({ length: POOL_WORDS }, (_, i) => hash(words[i] ?? 0));
  const mixInto = (place: number, word: number) => {
    const mixed = Math.imul(0xca01f9dd, pool[place]) - Math.imul(0x4973f715, hash(word));
    pool[place] = mixed ^ (mixed >>> 16);
  };
  for (let from = 0; from < POOL_WORDS; from++) {
    for (let to = 0; to < POOL_WORDS; to++) if (to !== from) mixInto(to, pool[from]);
  }
  for (const word of words.slice(POOL_WORDS)) {
    for (let to = 0; to < POOL_WORDS; to++) mixInto(to, word);
  }
  return pool;
}

/** Four 64-bit words of state. `path` holds a descendant's number among its siblings, in each generation. */
export function sequenceState(entropy: readonly Integer[], path: readonly number[] = []): bigint[] {
  const words = entropy.flatMap(wordsOf);
  // The padding keeps a child of one seed apart from a longer seed.
  while (words.length < POOL_WORDS) words.push(0);
  const pool = poolOf([...words, ...path]);
  const hash = runningHash(0x8b51f9dd, 0x58f38ded);
  const halves = Uint32Array.from({ length: 8 }, (_, i) => hash(pool[i % POOL_WORDS]));
  return [...new BigUint64Array(halves.buffer)];
}
