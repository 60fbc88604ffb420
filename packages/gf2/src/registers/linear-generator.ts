import {
  defineGenerator,
  type GeneratorDefinition,
  type GeneratorFactory,
  type StateWords,
} from '@prng/core';
import { checkDefinition } from '@prng/core/engine';
import type { Polynomial } from '../polynomials/polynomial.js';
import { type RegisterPeriod, registerPeriod } from '../proofs/register-period.js';
import { diesOut, jumpLinearly, linearTheory } from './linear-step.js';

/** A state and a step that is linear over GF(2). The output may be any function of the state. */
export type LinearDefinition<State extends StateWords = Uint32Array> = Omit<
  GeneratorDefinition<State>,
  'isDead' | 'jump' | 'period' | 'describe'
>;

/** Makes generators from one linear step. */
export interface LinearFactory extends GeneratorFactory {
  /** The step's characteristic polynomial, less any factors x for bits that it forgets. */
  readonly polynomial: Polynomial;
}

/** The theory takes time as the square of this, or the cube if the polynomial is reducible. */
const MOST_STATE_BITS = 4096;

/**
 * `defineGenerator` for a step made only of xors, shifts, rotations and masks. It works out the
 * polynomial, and from that the period, quick jumps and k(v). Throws if the step proves not to be
 * linear on a sample of states, or the state has more than 4,096 bits.
 *
 * @example
 * const xorshift32 = defineLinearGenerator({
 *   words: 1,
 *   step(state) {
 *     state[0] ^= state[0] << 13;
 *     state[0] ^= state[0] >>> 17;
 *     state[0] ^= state[0] << 5;
 *     return state[0];
 *   },
 * });
 * xorshift32(1).period; // 2n ** 32n - 1n
 */
export function defineLinearGenerator<State extends StateWords = Uint32Array>(
  given: LinearDefinition<State>,
): LinearFactory {
  const definition = checkDefinition(given);
  const size = definition.words * definition.wordBits;
  if (size > MOST_STATE_BITS) {
    throw new RangeError(`a linear state may have ${MOST_STATE_BITS} bits at most, not ${size}`);
  }
  const theory = linearTheory(definition);
  const { polynomial } = theory;
  let proof: RegisterPeriod | undefined;
  const period = () => {
    proof ??= registerPeriod(polynomial);
    return proof.period ?? undefined;
  };
  const create = defineGenerator({
    ...definition,
    period,
    isDead: (state) => diesOut(definition, theory, state),
    jump: (state, steps) => jumpLinearly(definition, theory, state, steps),
    describe: () => ({
      transition: { kind: 'linear', polynomial, declared: true },
      output: { kind: theory.outputIsLinear ? 'linear' : 'scramble' },
    }),
  });
  return Object.assign(create, { polynomial });
}
