import { from, masked, quotient, scaled, whole } from './calls.js';
import type { OutputSource, Platform } from './platform.js';
import { R } from './twister.js';

/** Since R 3.6: 16 bits of each float, and one float more than a multiple of 16 needs. */
function randomBits(outputs: OutputSource, bits: number): number {
  const first = outputs.next() >>> 16;
  return bits < 16 ? first : (first << 16) | (outputs.next() >>> 16);
}

const float = quotient('runif(1)', whole('', 32));

export const r: Platform = {
  name: 'r',
  title: 'R',
  seeding: R,
  wholes: [],
  floats: [float],
  bounded: [
    { text: (min, max) => from(min - 1, `sample(${max - min + 1}, 1)`), draw: masked(randomBits) },
    // Before R 3.6, this was `sample` too.
    scaled('floor', float),
  ],
  program: (seed, call, count) =>
    `set.seed(${seed}); cat(sprintf("%.17g", replicate(${count}, ${call})))`,
};
