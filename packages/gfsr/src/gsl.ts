// The seedings of the GNU Scientific Library, which draw on L(s) = 69069 s mod 2^32.
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, seededAs } from '@prng/core/engine';
import { gfsr4, r250 } from './named.js';

function congruential(seed: Integer, insteadOfZero: number): () => number {
  let state = Number(bigIntIn(seed, "a seed for GSL's seeding", 0n, 0xffffffffn)) || insteadOfZero;
  return () => {
    state = Math.imul(69069, state);
    return state;
  };
}

/** Makes 32 of the words triangular, so that the bit columns are independent. */
function triangulate(words: Uint32Array, first: number, spacing: number): void {
  for (let i = 0; i < 32; i++) {
    const at = first + spacing * i;
    words[at] = (words[at] & (-1 >>> i)) | (1 << (31 - i));
  }
}

/** GSL's first output is the word after the table. */
const afterTable = (create: typeof r250, words: Uint32Array) =>
  create.fromWords(words).jump(words.length);

/**
 * `gsl_rng_r250` after `gsl_rng_set(seed)`, for a seed below 2^32. GSL takes 0 for 1.
 *
 * @example
 * r250Gsl(42).nextNative();
 */
export function r250Gsl(seed: Integer): RandomGenerator {
  const words = Uint32Array.from({ length: 250 }, congruential(seed, 1));
  triangulate(words, 3, 7);
  return seededAs(afterTable(r250, words), seed, r250Gsl);
}

/**
 * `gsl_rng_gfsr4` after `gsl_rng_set(seed)`, for a seed below 2^32. GSL takes 0 for 4357.
 *
 * @example
 * gfsr4Gsl(42).nextNative();
 */
export function gfsr4Gsl(seed: Integer): RandomGenerator {
  const next = congruential(seed, 4357);
  const ring = Uint32Array.from({ length: 16384 }, () => {
    let word = 0;
    for (let bit = 0; bit < 32; bit++) word = (word << 1) | (next() >>> 31);
    return word;
  });
  triangulate(ring, 7, 3);
  // The first word to be written is number 33, so the window is the 9689 before it.
  const words = Uint32Array.from({ length: 9689 }, (_, i) => ring[(33 - 9689 + i) & 16383]);
  return seededAs(afterTable(gfsr4, words), seed, gfsr4Gsl);
}
