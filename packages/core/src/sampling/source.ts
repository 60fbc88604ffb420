import type { RandomSource } from '../contract/contract.js';

/** What a sampler draws from: a generator, or a function like `Math.random` that gives reals in [0, 1). */
export type Randomness = RandomSource | (() => number);

/**
 * How often a sampler draws again before it takes its source to be stuck. Each try succeeds with a
 * chance of a half or more, so a working source never gets this far.
 */
export const MOST_TRIES = 1000;

export function stuckSource(): RangeError {
  return new RangeError(`the source is stuck: ${MOST_TRIES} draws in a row could not be used`);
}

/** A function that has a generator's methods as well counts as a generator. */
type SourceFunction = (() => number) & Partial<RandomSource>;

function floatFrom(random: SourceFunction): number {
  const value = random.nextFloat ? random.nextFloat() : random();
  if (typeof value === 'number' && value >= 0 && value < 1) return value;
  throw new RangeError(`a source function must give reals in [0, 1), not ${String(value)}`);
}

/** The top 32 bits of one real. */
function wordFrom(random: SourceFunction): number {
  return random.nextUint32 ? random.nextUint32() : Math.floor(floatFrom(random) * 2 ** 32);
}

export function drawFloat(source: Randomness): number {
  return typeof source === 'function' ? floatFrom(source) : source.nextFloat();
}

export function drawWord(source: Randomness): number {
  return typeof source === 'function' ? wordFrom(source) : source.nextUint32();
}
