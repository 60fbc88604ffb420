import { refuseHolder } from '../arguments/generators.js';
import { integerIn, toBigInt } from '../arguments/whole-numbers.js';
import type { Integer } from '../contract/contract.js';
import type { RandomGenerator } from './generator.js';

/** Options of {@link splitStreams}. */
export interface SplitOptions {
  /** How many native outputs each stream must have to itself. It is also their distance. */
  length?: Integer;
  /** The period from this state, for a generator that does not know it: see its `/period` module. */
  period?: Integer;
}

/** Streams that do not overlap within their first `length` native outputs. */
export interface Streams {
  streams: RandomGenerator[];
  length: bigint;
}

/** 2^128. A bundler would keep the expression even where nothing uses it. */
const LONGEST_DEFAULT = 0x100000000000000000000000000000000n;

/** (sqrt(5) - 1) / 2, in units of 2^-64. */
const GOLDEN_SECTION = 0x9e3779b97f4a7c15n;

/**
 * Streams a simple fraction of the period apart can mirror each other: half way round, a
 * congruential generator gives m - x. So only the golden section of each share is used.
 */
function defaultLength(share: bigint): bigint {
  if (share >= 2n * LONGEST_DEFAULT) return LONGEST_DEFAULT;
  return ((share * GOLDEN_SECTION) >> 64n) | 1n;
}

/** A primitive factor of degree p makes the period a multiple of 2^p - 1. */
function leastPeriodOf(generator: RandomGenerator): bigint | undefined {
  const { transition } = generator.describe();
  if (transition.kind !== 'affine') return undefined;
  return (1n << BigInt(transition.primitiveFactor.toString(2).length - 1)) - 1n;
}

/**
 * Cuts `count` stretches from the generator's cycle, the first starting where it stands. It is not
 * advanced. The length is 2^128 by default, or less if the period demands. Throws if the period is
 * unknown, or too short for the request.
 *
 * @example
 * splitStreams(xoshiro256pp(1), 8).streams.length; // => 8
 */
export function splitStreams(
  generator: RandomGenerator,
  count: number,
  options: SplitOptions = {},
): Streams {
  refuseHolder(generator);
  const total = BigInt(integerIn(count, 'the number of streams', 1, 2 ** 32 - 1));
  const known = options.period ?? generator.period ?? leastPeriodOf(generator);
  if (known === undefined) {
    throw new RangeError(
      "the generator's period is not proved, so streams might overlap: pass `period`, from its package's /period module",
    );
  }
  const period = toBigInt(known, 'the period');
  const length = toBigInt(options.length ?? defaultLength(period / total), 'the length');
  if (length < 1n) throw new RangeError(`the length must be positive, not ${length}`);
  if (total * length > period) {
    throw new RangeError(
      `the period ${period} is too short for ${count} streams of ${length} outputs`,
    );
  }
  const streams = [generator.clone()];
  while (streams.length < count) streams.push(streams[streams.length - 1].clone().jump(length));
  return { streams, length };
}
