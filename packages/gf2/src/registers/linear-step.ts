// The theory of a step that is linear over GF(2), worked out from the step function alone.
import type { StateWords } from '@prng/core';
import { type CheckedDefinition, expandBits, SeedExpander, stateFrom } from '@prng/core/engine';
import { berlekampMassey } from '../polynomials/berlekamp-massey.js';
import { characteristicOfMap } from '../polynomials/matrix.js';
import { exponents, type Polynomial } from '../polynomials/polynomial.js';
import { squarer } from '../polynomials/squaring.js';

/** A nonlinear step or output shows itself on nearly every pair of states. */
const SAMPLES = 64;

/** The step as a map of vectors, each a `bigint` of the state's bits with the first word lowest. */
function vectorMap<State extends StateWords>(definition: CheckedDefinition<State>) {
  const { words: length, wordBits, bits } = definition;
  const width = BigInt(wordBits);
  return (vector: bigint) => {
    const words = Array.from({ length }, (_, i) =>
      BigInt.asUintN(wordBits, vector >> (BigInt(i) * width)),
    );
    const state = stateFrom(definition, words);
    const output = BigInt.asUintN(bits, BigInt(definition.step(state)));
    let next = 0n;
    for (let i = length - 1; i >= 0; i--) next = (next << width) | BigInt(state[i]);
    return { next, output, state };
  };
}

/** What follows from a linear step. */
export interface StepRecurrence {
  /** The characteristic polynomial of the states on a cycle. */
  polynomial: Polynomial;
  /** After this many steps every state is on a cycle. It is 0 if each step can be undone. */
  transient: number;
}

interface LinearTheory extends StepRecurrence {
  outputIsLinear: boolean;
}

/** Each factor x stands for a bit that the step forgets. */
function withoutTransient(characteristic: Polynomial): StepRecurrence {
  const transient = exponents(characteristic).at(-1) as number;
  return { polynomial: characteristic >> BigInt(transient), transient };
}

/**
 * The recurrence of a step that is known to be linear.
 * @internal
 */
export function recurrenceOfStep<State extends StateWords>(
  definition: CheckedDefinition<State>,
): StepRecurrence {
  const apply = vectorMap(definition);
  const size = definition.words * definition.wordBits;
  return withoutTransient(characteristicOfMap((vector) => apply(vector).next, size));
}

/** Throws if the step is found not to be linear. */
export function linearTheory<State extends StateWords>(
  definition: CheckedDefinition<State>,
): LinearTheory {
  const { name, words, wordBits } = definition;
  const size = words * wordBits;
  const apply = vectorMap(definition);
  const expander = new SeedExpander('linearity');
  let outputIsLinear = true;
  for (let i = 0; i < SAMPLES; i++) {
    const x = expandBits(expander, size);
    const y = expandBits(expander, size);
    const [first, second, sum] = [x, y, x ^ y].map(apply);
    if ([...first.state, ...second.state].some((word) => BigInt(word) >> BigInt(wordBits))) {
      throw new RangeError(`the step of ${name} leaves a word wider than ${wordBits} bits`);
    }
    if (sum.next !== (first.next ^ second.next)) {
      throw new RangeError(
        `the step of ${name} is not linear over GF(2): it may only xor, shift, rotate and mask. Use defineGenerator for any other`,
      );
    }
    outputIsLinear &&= sum.output === (first.output ^ second.output);
  }

  // One bit's recurrence divides the characteristic polynomial, so at full degree it is that one.
  let vector = expandBits(expander, size);
  const lowestBits = Array.from({ length: 2 * size }, () => {
    vector = apply(vector).next;
    return Number(vector & 1n);
  });
  const found = berlekampMassey(lowestBits);
  if (found.complexity < size) return { ...recurrenceOfStep(definition), outputIsLinear };
  return { ...withoutTransient(found.polynomial), outputIsLinear };
}

/** Adds the bits of `source` to `target`. */
function addState(target: StateWords, source: StateWords): void {
  const sum = new Uint32Array(target.buffer);
  const term = new Uint32Array(source.buffer);
  for (let i = 0; i < sum.length; i++) sum[i] ^= term[i];
}

/** Whether the state falls to zero. */
export function diesOut<State extends StateWords>(
  definition: CheckedDefinition<State>,
  { transient }: StepRecurrence,
  state: State,
): boolean {
  const later = state.slice() as State;
  for (let left = transient; left > 0; left--) definition.step(later);
  return !later.some(Boolean);
}

/**
 * Advances the state by so many steps at once.
 * @internal
 */
export function jumpLinearly<State extends StateWords>(
  definition: CheckedDefinition<State>,
  { polynomial, transient }: StepRecurrence,
  state: State,
  steps: bigint,
): void {
  // If x^steps is the sum of x^e, the state then is the sum of those e steps from now.
  const remainder = squarer(polynomial << BigInt(transient))(1n, steps.toString(2));
  const walker = state.slice() as State;
  new Uint32Array(state.buffer).fill(0);
  let walked = 0;
  for (const exponent of exponents(remainder).reverse()) {
    for (; walked < exponent; walked++) definition.step(walker);
    addState(state, walker);
  }
}
