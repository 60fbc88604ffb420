// What the generators of this family share: seeding, saved states, and the theory of a linear step.
import {
  defineGenerator,
  type GeneratorDefinition,
  type GeneratorFactory,
  type Listing,
  type StateWords,
} from '@prng/core';
import { type CheckedDefinition, checkDefinition } from '@prng/core/engine';
import { jumpLinearly } from '@prng/gf2/register';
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
  extends Pick<GeneratorDefinition<State>, 'name' | 'words' | 'step' | 'seed' | 'kernel'> {
  wordBits: number;
  listing?: Listing;
  shifts?: { a: number; b: number; c: number };
  /** The characteristic polynomial of the step, which can always be undone. */
  polynomial(definition: CheckedDefinition<State>): bigint;
}

/** Two outputs of SplitMix64, and the same memory as the four words of a 32-bit generator. */
const outputs = /* @__PURE__ */ new BigUint64Array(2);
const halves = /* @__PURE__ */ (() => new Uint32Array(outputs.buffer))();

function isZero(state: StateWords): boolean {
  // A loop, since `some` on a typed array takes longer than all the rest of seeding.
  for (let i = 0; i < state.length; i++) if (state[i]) return false;
  return true;
}

/** Fills the state from SplitMix64. Words of 32 bits take its halves, the low one first. */
function seedState(state: StateWords, seed: bigint): void {
  if (state instanceof BigUint64Array) {
    splitMix64(state, seed);
    return;
  }
  splitMix64(outputs, seed);
  for (let i = 0; i < state.length; i++) state[i] = halves[i];
}

/** A factory that works out its theory only when it is first needed. */
export function xorshiftFactory<State extends StateWords>(
  blueprint: Blueprint<State>,
): XorshiftFactory {
  const { listing, shifts, polynomial, name = listing?.name, ...parts } = blueprint;
  const { words, wordBits } = parts;
  const definition = checkDefinition({ ...parts, name });
  const parameters = Object.freeze({ words, wordBits, ...shifts });
  let known: bigint | undefined;
  const theory = () => {
    known ??= polynomial(definition);
    return { polynomial: known, transient: 0 };
  };
  const create = defineGenerator<State>({
    ...definition,
    format: FORMAT,
    seed: blueprint.seed ?? seedState,
    seedBits: 64,
    isDead: isZero,
    jump: (state, steps) => jumpLinearly(definition, theory(), state, steps),
    period: () => listing && (1n << BigInt(words * wordBits)) - 1n,
    describe: () => ({
      parameters,
      transition: { kind: 'linear', polynomial: theory().polynomial },
      // Only Marsaglia's generators give their state as it is.
      output: { kind: shifts ? 'linear' : 'scramble' },
    }),
  });
  return Object.assign(create, { parameters, listing });
}
