import { wrap64 } from './words.js';

/**
 * SplitMix64, of Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators" (2014): a
 * counter under a hash. Blackman and Vigna advise it for seeding, since near seeds give unrelated words.
 */
export function splitMix64(seed: bigint): () => bigint {
  let counter = seed;
  return () => {
    counter = wrap64(counter + 0x9e3779b97f4a7c15n);
    let z = wrap64((counter ^ (counter >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = wrap64((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
}
