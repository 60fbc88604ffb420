import { integerIn } from '@prng/core/engine';

/** The size of one of the papers' tests. */
export interface TestSize {
  /** N, the values in a block. */
  blockLength: number;
  /** r, the successive blocks; 1 by default. */
  blocks?: number;
  /** How few blocks will do if the data ends early; all of them by default. */
  leastBlocks?: number;
  /** t, the times that all this is repeated, on new seeds or on what follows; 1 by default. */
  repetitions?: number;
}

export function checkSize(
  size: TestSize,
  leastLength: number,
  leastBlocks = 1,
): Required<TestSize> {
  const blocks = integerIn(size.blocks ?? 1, 'the number of blocks', leastBlocks, 2 ** 31 - 1);
  return {
    blockLength: integerIn(size.blockLength, 'the block length', leastLength, 2 ** 24),
    blocks,
    leastBlocks: integerIn(size.leastBlocks ?? blocks, 'leastBlocks', leastBlocks, blocks),
    repetitions: integerIn(size.repetitions ?? 1, 'the number of repetitions', 1, 2 ** 20),
  };
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, Math.floor(value)));

/** How many values a test reads. */
export interface SampleSize {
  values: number;
  /** How few will do if the data ends early; all of them by default. */
  leastValues?: number;
}

export function blocksOf(
  { values, leastValues = values }: SampleSize,
  blockLength: number,
  fewest: number,
) {
  const most = integerIn(values, 'the number of values', fewest, 2 ** 31 - 1);
  const least = integerIn(leastValues, 'leastValues', fewest, most);
  return {
    blockLength,
    blocks: Math.floor(most / blockLength),
    leastBlocks: Math.floor(least / blockLength),
  };
}
