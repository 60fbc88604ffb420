import type { Integer, RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { degree, exponents, type Polynomial } from './polynomial.js';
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

/**
 * The generator whose outputs all obey a polynomial of degree p, given p of them in a row. Those
 * serve as its state, whatever the real one looks like.
 */
export function outputsAsState(
  polynomial: Polynomial,
  outputs: readonly bigint[],
  wordBits: number,
): LinearGenerator {
  const [stateBits, ...terms] = exponents(polynomial);
  const limbs = Math.ceil(wordBits / 32);
  const taps = Int32Array.from(terms, (exponent) => exponent * limbs);
  const limbsOf = (word: bigint) => [word & 0xffffffffn, word >> 32n].slice(0, limbs).map(Number);
  const tapSum = (state: Uint32Array, limb: number) => {
    let sum = 0;
    for (let i = 0; i < taps.length; i++) sum ^= state[taps[i] + limb];
    return sum;
  };
  return {
    stateBits,
    wordBits,
    state: Uint32Array.from(outputs.slice(0, stateBits).flatMap(limbsOf)),
    next(state) {
      const output = limbs === 1 ? state[0] : (BigInt(state[1]) << 32n) | BigInt(state[0]);
      const low = tapSum(state, 0);
      const high = limbs === 1 ? low : tapSum(state, 1);
      state.copyWithin(0, limbs);
      state[state.length - limbs] = low;
      state[state.length - 1] = high;
      return output;
    },
  };
}

/** A generator as a {@link LinearGenerator}. Throws unless its step and its output are both linear. */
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
