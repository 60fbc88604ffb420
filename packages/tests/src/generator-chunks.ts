// What the tests read of one of our generators.
import type { RandomGenerator } from '@prng/core';
import { binaryWidth, type Chunk, shifter } from './input/chunk.js';
import { ditherer } from './input/dither.js';

export const CHUNK_LENGTH = 2 ** 16;

const words = /* @__PURE__ */ new Uint32Array(2 * CHUNK_LENGTH);

/** Gives a generator's next values, at most {@link CHUNK_LENGTH}. A chunk holds until the next is made. */
export type ChunkReader = (length: number) => Chunk;

/** One native output a value, as the papers have it; or else 32-bit words. */
export function fractionReader(rng: RandomGenerator, native: boolean): ChunkReader {
  const dither = ditherer(Number(rng.range.max + 1n));
  return (length) => {
    const fractions = words.subarray(0, length);
    if (native) dither(rng.fillScaled(fractions));
    else rng.fill(fractions);
    return { fractions, low: fractions };
  };
}

/** Whether its words are the two halves of each output in turn. */
function drawsHalves(rng: RandomGenerator): boolean {
  if (rng.range.max !== 2n ** 64n - 1n) return false;
  const first = rng.clone().nextNative();
  const [high, low] = rng.clone().fill(new Uint32Array(2));
  return first === (BigInt(high) << 32n) + BigInt(low);
}

/**
 * How many different values {@link exactReader} gives. Outputs of up to 32 bits are read whole. Of
 * wider ones it reads what samplers draw: both halves of 64 bits, or else one word each.
 */
export function exactLevelsOf(rng: RandomGenerator): number {
  const { min, max } = rng.range;
  if (max >= 2n ** 32n) return drawsHalves(rng) ? 2 ** 64 : 2 ** 32;
  const bits = binaryWidth(Number(max + 1n));
  return bits === undefined ? Number(max - min + 1n) : 2 ** bits;
}

export function exactReader(rng: RandomGenerator): ChunkReader {
  const levels = exactLevelsOf(rng);
  if (levels === 2 ** 64) {
    const high = new Uint32Array(CHUNK_LENGTH);
    const low = new Uint32Array(CHUNK_LENGTH);
    return (length) => {
      rng.fill(words.subarray(0, 2 * length));
      for (let i = 0; i < length; i++) {
        high[i] = words[2 * i];
        low[i] = words[2 * i + 1];
      }
      const fractions = high.subarray(0, length);
      return { fractions, high: fractions, low: low.subarray(0, length) };
    };
  }
  if (levels === 2 ** 32) return fractionReader(rng, rng.range.max < 2n ** 32n);

  const modulus = Number(rng.range.max + 1n);
  const bits = binaryWidth(modulus);
  const least = Number(rng.range.min);
  // A fraction is floor(2^32 x / modulus), so x is the integer nearest to the middle of its cell.
  const unscale = (word: number) => Math.round(((word + 0.5) * modulus) / 2 ** 32) - least;
  const valuesOf =
    bits === undefined ? (fractions: Uint32Array) => fractions.map(unscale) : shifter(0, 32 - bits);
  const dither = ditherer(modulus);
  return (length) => {
    const fractions = rng.fillScaled(words.subarray(0, length));
    const low = valuesOf(fractions);
    // Tests of exact values take only the top 16 bits of a fraction, and only of wider values.
    if (bits === undefined) dither(fractions);
    return { fractions, low };
  };
}
