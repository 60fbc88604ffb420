import type { RandomSource } from '../contract/contract.js';

/**
 * What a sampler draws from: a generator, an object that holds one, such as that of `createRandom`, or a
 * function like `Math.random` that gives reals in [0, 1).
 */
export type Randomness = RandomSource | { readonly generator: RandomSource } | (() => number);

/**
 * How often a sampler draws again before it takes its source to be stuck. Each try succeeds with a
 * chance of a half or more, so a working source never gets this far.
 */
export const MOST_TRIES = 1000;

export function stuckSource(): RangeError {
  return new RangeError(`the source is stuck: ${MOST_TRIES} draws in a row could not be used`);
}

/** A function like `Math.random`, as a source. A word is the top 32 bits of one real. */
class FunctionSource implements RandomSource {
  private readonly source: () => number;

  constructor(source: () => number) {
    this.source = source;
  }

  nextUint32(): number {
    return (this.nextFloat() * 2 ** 32) >>> 0;
  }

  nextFloat(): number {
    const { source } = this;
    const value = source();
    if (typeof value === 'number' && value >= 0 && value < 1) return value;
    throw new RangeError(`a source function must give reals in [0, 1), not ${String(value)}`);
  }
}

/** A function that has a generator's methods as well counts as a generator. */
export function sourceOf(randomness: Randomness): RandomSource {
  const source = randomness as RandomSource & { generator?: RandomSource };
  if ((source as Partial<RandomSource>).nextUint32) return source;
  return typeof randomness === 'function'
    ? new FunctionSource(randomness)
    : (source.generator ?? source);
}

export const drawFloat = (source: Randomness): number => sourceOf(source).nextFloat();

export const drawWord = (source: Randomness): number => sourceOf(source).nextUint32();
