import type { Integer, RandomGenerator } from '@prng/core';
import { degree } from './polynomial.js';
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

/** A shift-register generator as a {@link LinearGenerator}. Throws for other families. */
export function linearForm(generator: RandomGenerator): LinearGenerator {
  const engine = generator.engine as RegisterEngine;
  const { recurrence } = engine;
  if (!recurrence) throw new TypeError('this generator is not linear over GF(2)');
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
      if (limbs === 1) return high >>> -wordBits;
      return ((BigInt(high >>> 0) << 32n) | BigInt(low[0] >>> 0)) >> BigInt(64 - wordBits);
    },
  };
}
