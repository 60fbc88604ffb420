import type { Integer, RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { degree, exponents, type Polynomial } from '../polynomials/polynomial.js';
import type { RegisterEngine } from './register-engine.js';

/** Any generator whose step and output are both linear over GF(2). */
export interface LinearGenerator {
  /** The dimension of the state space: the degree of the characteristic polynomial. */
  readonly stateBits: number;
  /** The width of an output, from 1 to 64. */
  readonly wordBits: number;
  /** A state other than zero. States are added by xor, element by element. */
  readonly state: Uint32Array;
  /** Advances `state` in place and returns the output, a `bigint` if it is wider than 32 bits. */
  next(state: Uint32Array): Integer;
}

/** A shift register's state is its window of words. */
function windowAsState(engine: RegisterEngine): LinearGenerator {
  const { recurrence } = engine;
  const { wordBits } = recurrence;
  const limbs = Math.ceil(wordBits / 32);
  const low = new Int32Array(1);
  const ring = new Int32Array(recurrence.length * limbs);
  return {
    stateBits: degree(recurrence.polynomial()),
    wordBits,
    state: Uint32Array.from(engine.copyWindow()),
    next(state) {
      // `step` gets only Int32Arrays, or its optimised code would be thrown away for all callers.
      ring.set(state);
      const high = recurrence.step(ring, 0, low);
      state.copyWithin(0, limbs);
      for (let i = 0; i < limbs; i++) state[state.length - limbs + i] = ring[i];
      if (limbs === 1) return high >>> (32 - wordBits);
      return ((BigInt(high >>> 0) << 32n) | BigInt(low[0] >>> 0)) >> BigInt(64 - wordBits);
    },
  };
}

/** For each group of four words, the xor of each of its 16 subsets. */
function subsetSums(words: number[], groups: number): Int32Array {
  const sums = new Int32Array(16 * groups);
  for (let i = 0; i < sums.length; i++) {
    const lowestBit = i & -i & 15;
    if (lowestBit === 0) continue;
    sums[i] = sums[i - lowestBit] ^ words[4 * (i >> 4) + 31 - Math.clz32(lowestBit)];
  }
  return sums;
}

/** The xor of the words that the bits of `choice` pick. */
function chosenSum(sums: Int32Array, choice: Uint32Array): number {
  let sum = 0;
  for (let i = 0; i < choice.length; i++) {
    for (let bits = choice[i] | 0, group = 128 * i; bits !== 0; bits >>>= 4, group += 16) {
      sum ^= sums[group + (bits & 15)];
    }
  }
  return sum;
}

/**
 * The generator whose outputs all obey a polynomial f of degree p, given the first p of them. Whatever
 * its real state looks like, x^n modulo f serves as one: its terms say which of those p outputs add up
 * to output n.
 * @internal
 */
export function outputsAsState(
  polynomial: Polynomial,
  outputs: ArrayLike<bigint>,
  wordBits: number,
): LinearGenerator {
  const stateBits = degree(polynomial);
  const length = (stateBits >> 5) + 1;
  const modulus = new Uint32Array(length);
  for (const exponent of exponents(polynomial)) modulus[exponent >> 5] |= 1 << exponent;
  const [low, high] = [0n, 32n].map((shift) => {
    const half = (i: number) => Number(BigInt.asIntN(32, outputs[i] >> shift));
    return subsetSums(
      Array.from({ length: stateBits }, (_, i) => half(i)),
      8 * length,
    );
  });
  return {
    stateBits,
    wordBits,
    state: Uint32Array.from({ length }, (_, i) => (i === 0 ? 1 : 0)),
    next(state) {
      const lowHalf = chosenSum(low, state) >>> 0;
      const output =
        wordBits <= 32 ? lowHalf : (BigInt(chosenSum(high, state) >>> 0) << 32n) | BigInt(lowHalf);
      for (let i = length - 1; i > 0; i--) state[i] = (state[i] << 1) | (state[i - 1] >>> 31);
      state[0] <<= 1;
      if ((state[length - 1] >>> stateBits) & 1) {
        for (let i = 0; i < length; i++) state[i] ^= modulus[i];
      }
      return output;
    },
  };
}

/**
 * A generator as a {@link LinearGenerator}. Throws unless its step and its output are both linear.
 * @internal
 */
export function linearForm(generator: RandomGenerator): LinearGenerator {
  const { transition, output } = generator.describe();
  if (transition.kind !== 'linear' || output.kind === 'scramble') {
    throw new TypeError('this generator is not linear over GF(2)');
  }
  const { engine } = generator;
  if ('recurrence' in engine) return windowAsState(engine as RegisterEngine);
  const copy = generator.clone();
  const outputs = Array.from({ length: degree(transition.polynomial) }, () => copy.nextNative());
  return outputsAsState(transition.polynomial, outputs, bitLength(generator.range.max));
}
