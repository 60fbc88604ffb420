// Words and floats can be made of someone's function only once the width of its numbers is known.
import { defineGenerator, type RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import type { Draws } from '@prng/verdict/generators';

/** So many uniform integers all miss the top sixteenth of their range once in 10^28 times. */
const SAMPLE = 1024;

/** The width of integers that fill a power of two, with or without a sign. Throws if they do not. */
function widthOf(sample: bigint[], name: string): { bits: number; signed: boolean } {
  const least = sample.reduce((a, b) => (b < a ? b : a));
  const most = sample.reduce((a, b) => (b > a ? b : a));
  const signed = least < 0n;
  const bits = signed ? bitLength(most > -least - 1n ? most : -least - 1n) + 1 : bitLength(most);
  const filled = 16n * (most - least + 1n) > 15n << BigInt(bits);
  if (filled && bits >= 1 && bits <= 64) return { bits, signed };
  throw new RangeError(
    `${name} gives integers from ${least} to ${most}, which do not fill 1 to 64 bits: only --format dec can show them`,
  );
}

/**
 * A generator whose native outputs are the function's integers, or the top 32 bits of its reals.
 * For reals, `reals` gives them as they are; use one or the other.
 */
export function asGenerator(draws: Draws, name: string): { rng: RandomGenerator; reals?: Draws } {
  const sample = Array.from({ length: SAMPLE }, draws.next).filter((value) => value !== undefined);
  const areReals = sample.some((value) => typeof value === 'number' && !Number.isInteger(value));
  const { bits, signed } = areReals
    ? { bits: 32, signed: false }
    : widthOf(sample.map(BigInt), name);
  const least = signed ? -(2 ** (bits - 1)) : 0;
  const end = areReals ? 1 : least + 2 ** bits;

  sample.reverse();
  const next = () => {
    const value = sample.pop() ?? draws.next();
    if (value === undefined) throw new RangeError(`${name} has no more numbers`);
    if (value >= least && value < end) return value;
    throw new RangeError(
      `${name} gave ${value}, and this format needs numbers from ${least} to below ${end}`,
    );
  };
  const step = () => {
    if (areReals) return Math.floor(Number(next()) * 2 ** 32);
    return bits > 32 ? BigInt(next()) : Number(next());
  };
  return {
    rng: defineGenerator({ name, words: 1, bits, step })(0),
    reals: areReals ? { next } : undefined,
  };
}
