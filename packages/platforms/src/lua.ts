/**
 * The numbers of Lua 5.4's `math.random`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, seededAs } from '@prng/core/engine';
import { xoshiro256ss } from '@prng/xorshift';

/** What follows `math.randomseed`. */
export interface LuaRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** `math.random(0)`: any signed integer of 64 bits. */
  random(all: 0): bigint;
  /** A float in [0, 1), or an integer from 1 to `m`, or from `m` to `n`. Both ends are included. */
  random(m?: number, n?: number): number;
  /** The same for bounds of up to 64 bits. */
  random(m: bigint, n?: bigint): bigint;
}

const DISCARDED = 16;

const luaInteger = (value: unknown, what: string) =>
  bigIntIn(value, what, -(2n ** 63n), 2n ** 63n - 1n);

function start(seed: Integer, second: Integer = 0): RandomGenerator {
  const [x, y] = [seed, second].map((part) =>
    BigInt.asUintN(64, luaInteger(part, "a seed for Lua's seeding")),
  );
  const generator = xoshiro256ss.fromWords([x, 0xff, y, 0]);
  for (let i = 0; i < DISCARDED; i++) generator.nextNative();
  return seededAs(generator, seed, (other) => start(other, second));
}

/** The low bits of an output, drawn again until they are at most `most`. */
function upTo(generator: RandomGenerator, most: bigint): bigint {
  const bits = most === 0n ? 0 : most.toString(2).length;
  for (;;) {
    const value = BigInt.asUintN(bits, generator.nextNative());
    if (value <= most) return value;
  }
}

/**
 * `math.randomseed(x, y)`, for any of Lua's integers.
 *
 * @example
 * luaRandom(42).random(1, 6);
 */
export function luaRandom(x: Integer, y: Integer = 0): LuaRandom {
  const generator = start(x, y);
  const random = (m?: Integer, n?: Integer) => {
    if (m === undefined && n === undefined) return generator.nextFloat();
    if (n === undefined && (m === 0 || m === 0n)) return BigInt.asIntN(64, generator.nextNative());
    const low = n === undefined ? 1n : luaInteger(m, 'the lower end');
    const high = luaInteger(n ?? m, 'the upper end');
    if (high < low) throw new RangeError(`the interval from ${low} to ${high} is empty`);
    const value = low + upTo(generator, high - low);
    return typeof m === 'bigint' || typeof n === 'bigint' ? value : Number(value);
  };
  return { generator, random: random as LuaRandom['random'] };
}
