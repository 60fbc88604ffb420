import type { Seed } from '@prng/core';
import { OptionError } from '@prng/core';
import { expandBits, SeedExpander } from '@prng/core/engine';
import { bitLength } from '@prng/core/integers';

/** Cuts `count` items into slices of up to `most`, and small jobs finely enough to be shared. */
export function slicing(count: bigint | number, most: number) {
  const total = Number(count);
  if (total > 2 ** 44) {
    throw new OptionError(
      (spell) =>
        `${count} candidates are too many to try: narrow them with ${spell('from')} and ${spell('to')}, or take ${spell('samples')}`,
    );
  }
  const size = Math.min(most, Math.max(256, Math.ceil(total / 64)));
  const bounds = (slice: number) => [slice * size, Math.min(total, (slice + 1) * size)];
  return { slices: Math.ceil(total / size), bounds };
}

/** Draws from `count` indices. Each slice has a stream of its own. */
export function indexSampler(seed: Seed, slice: number, count: bigint): () => bigint {
  const expander = new SeedExpander(
    `${typeof seed === 'string' ? 'text' : 'integer'} ${seed} ${slice}`,
  );
  const bits = bitLength(count) + 16;
  return () => expandBits(expander, bits) % count;
}
