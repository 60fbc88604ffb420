// O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for Random
// Number Generation" (2014): the member XSH-RR 64/32. No seed is dead.
import type { Integer, Listing, RandomGenerator, Seed } from '@prng/core';
import { bigIntIn, type Scratch } from '@prng/core/engine';
import { type LcgFactory, lcgFactory, seedsOfBits, stateDesign } from './factory.js';
import { binary } from './generated/pcg32.js';
import type { Design } from './lcg-engine.js';
import { leap } from './leap.js';
import type { Congruence } from './parameters.js';
import { PowerOfTwoResidue, powerOfTwo } from './residues/power-of-two.js';

interface PcgKernel {
  pcg32(count: number, ...highAndLowOfSeedAAndC: number[]): void;
}

class PermutedResidue extends PowerOfTwoResidue {
  /** The low word of (x ^ x >> 18) >> 27, rotated right by the top five bits of x. */
  override advance(): number {
    const high = super.advance();
    const mixedHigh = high ^ (high >>> 18);
    const mixedLow = this.low ^ ((this.low >>> 18) | (high << 14));
    const word = (mixedLow >>> 27) | (mixedHigh << 5);
    const rotation = high >>> 27;
    return (word >>> rotation) | (word << (32 - rotation));
  }

  override makeScaled(scratch: Scratch, count: number): boolean {
    const kernel = scratch.kernel<PcgKernel>(binary);
    if (!kernel) return false;
    kernel.pcg32(count, this.high, this.low, ...this.constants);
    this.low = scratch.words[count];
    this.high = scratch.words[count + 1];
    return true;
  }
}

function design(congruence: Congruence): Design {
  return {
    ...stateDesign(congruence, powerOfTwo(PermutedResidue), congruence.m),
    tag: 'pcg32',
    output: { kind: 'scramble' },
    range: Object.freeze({ min: 0n, max: 0xffffffffn }),
    native: (_x, scaled) => BigInt(scaled >>> 0),
  };
}

const A = 6364136223846793005n;
const M = 0x10000000000000000n;

// The reference code outputs a function of the state before its step. Our state is one step
// behind, so that the output is a function of the new state, as for the other generators.
const withIncrement = (c: bigint, listing?: Listing) =>
  lcgFactory({
    listing,
    parameters: { a: A, c, m: M },
    design,
    seeding: { seeds: seedsOfBits(64n), state: (seed) => BigInt.asUintN(64, seed + c) },
    stateOfWords(state, inc) {
      const back = leap({ a: A, c: inc | 1n, m: M }, -1);
      return { x: (back.a * state + back.c) % M, c: inc | 1n };
    },
  });

/**
 * A small generator that is not linear over GF(2), with period 2^64. An integer seed is below
 * 2^64, and gives the numbers of `pcg32(seed)` in the reference C++ library.
 *
 * Source: O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for
 * Random Number Generation" (2014).
 *
 * @example
 * pcg32('run 1').fill(new Float64Array(1000));
 */
export const pcg32: LcgFactory = /* @__PURE__ */ withIncrement(1442695040888963407n, {
  name: 'pcg32',
  bits: 32,
  period: '2^64',
  summary: 'an LCG with a permuted output',
});

/**
 * {@link pcg32} with another increment: the reference code's `pcg32_srandom(seed, sequence)`.
 * Throws unless `sequence` is below 2^64. As there, its top bit has no effect.
 *
 * Source: O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for
 * Random Number Generation" (2014).
 *
 * @example
 * pcg32Sequence(42, 54).nextUint32().toString(16); // => 'a15c02b7'
 */
export function pcg32Sequence(seed: Seed | undefined, sequence: Integer): RandomGenerator {
  const checked = bigIntIn(sequence, 'the sequence', 0n, 2n ** 64n - 1n);
  return withIncrement(BigInt.asUintN(64, 2n * checked + 1n))(seed);
}
