// What the generators of this family share: seeding, saved states, and the theory of a linear step.
import {
  defineGenerator,
  type GeneratorDefinition,
  type GeneratorFactory,
  type Listing,
  type StateWords,
} from '@prng/core';
import { checkDefinition, checkSeed } from '@prng/core/engine';
import { type LinearParts, linearParts, recurrenceOfStep } from '@prng/gf2/register';
import { splitMix64 } from './split-mix.js';

export const FORMAT = '@prng/xorshift';

/** Makes generators with one step. */
export interface XorshiftFactory extends GeneratorFactory {
  /** The size of the state, and for a described generator its shifts. */
  readonly parameters: { readonly words: number; readonly wordBits: number };
  /** Only a named generator has one. Its period is then 2^n - 1, for n bits of state. */
  readonly listing?: Listing;
}

export interface Blueprint<State extends StateWords>
  extends Pick<GeneratorDefinition<State>, 'name' | 'words' | 'step' | 'kernel'> {
  wordBits: number;
  listing?: Listing;
  shifts?: { a: number; b: number; c: number };
}

/** Fills the state from SplitMix64. Narrow words take its halves, the low one first. */
function seedState(state: StateWords, seed: bigint, wordBits: number): void {
  checkSeed(seed, 64);
  const next = splitMix64(seed);
  const isWide = state instanceof BigUint64Array;
  // Only a state of 64 bits or fewer can come out all zero.
  while (!state.some(Boolean)) {
    let output = 0n;
    for (let i = 0; i < state.length; i++) {
      output = isWide || i % 2 === 0 ? next() : output >> 32n;
      const word = BigInt.asUintN(wordBits, output);
      state[i] = isWide ? word : Number(word);
    }
  }
}

/** A factory that works out its theory only when it is first needed. */
export function defineFactory<State extends StateWords>(
  blueprint: Blueprint<State>,
): XorshiftFactory {
  const { listing, shifts, name = listing?.name, ...parts } = blueprint;
  const { words, wordBits } = parts;
  const definition = checkDefinition({ ...parts, name });
  const parameters = Object.freeze({ words, wordBits, ...shifts });
  let derived: LinearParts<State> | undefined;
  const theory = () => {
    // Only Marsaglia's generators give their state as it is.
    const outputIsLinear = shifts !== undefined;
    derived ??= linearParts(definition, { ...recurrenceOfStep(definition), outputIsLinear });
    return derived;
  };
  const create = defineGenerator<State>({
    ...definition,
    format: FORMAT,
    seed: (state, seed) => seedState(state, seed, wordBits),
    isDead: (state) => !state.some(Boolean),
    jump: (state, steps) => theory().jump(state, steps),
    period: () => listing && (1n << BigInt(words * wordBits)) - 1n,
    describe() {
      const { transition, output } = theory().describe();
      return {
        parameters,
        output,
        transition: { kind: 'linear', polynomial: transition.polynomial },
      };
    },
  });
  return Object.assign(create, { parameters, listing });
}
