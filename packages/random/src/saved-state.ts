// The saved state, which is the same for both entries. It holds the generator's own as JSON text.
import type { SavedState } from '@prng/core';
import { openState, sealState } from '@prng/core/engine';
import type { Digest, Key } from './keys.js';
import type { Stream } from './stream.js';

const FORMAT = '@prng/random';

const unsignedDecimals = (words: readonly number[]) => words.map((word) => String(word >>> 0));

/** What the generator xoshiro128pp saves at the stream's position. */
export const saveStream = (stream: Stream): SavedState =>
  sealState({
    format: '@prng/xorshift',
    generator: 'xoshiro128pp',
    words: unsignedDecimals(stream.words()),
  });

export const save = (seed: Key | undefined, digest: Digest, generator: SavedState): SavedState =>
  sealState({
    format: FORMAT,
    seedType: typeof seed,
    seed: String(seed),
    digest: unsignedDecimals(digest),
    generator: JSON.stringify(generator),
  });

export interface Opened {
  seed: Key | undefined;
  digest: Digest;
  generator: SavedState;
}

const SEED_TYPES: Record<string, ((text: string) => Key) | undefined> = {
  string: String,
  number: Number,
  bigint: BigInt,
};

/** Throws if the state is damaged. Its checksum covers the generator's state too. */
export function open(saved: unknown): Opened {
  const { seedType, seed, digest, generator } = openState(saved, FORMAT);
  return {
    seed: SEED_TYPES[seedType as string]?.(seed as string),
    digest: (digest as string[]).map(Number),
    generator: JSON.parse(generator as string),
  };
}

/** The words of a saved generator, if a stream can go on from them. */
export function streamWords({ format, generator, words }: SavedState): number[] | undefined {
  const isStream = format === '@prng/xorshift' && generator === 'xoshiro128pp';
  return isStream ? (words as string[]).map(Number) : undefined;
}
