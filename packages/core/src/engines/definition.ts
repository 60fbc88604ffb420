import { integerIn } from '../arguments/whole-numbers.js';
import type { Description } from '../contract/description.js';

/** A state's words: a `Uint32Array`, or a `BigUint64Array` for words of more than 32 bits. */
export type StateWords = Uint32Array | BigUint64Array;

/**
 * A function `name(count, state, ...constants)` of a module that imports its memory. It writes `count`
 * outputs from address 0, each with its high word first, and advances the words at the address `state`.
 */
export interface StepKernel {
  /** The module, in hexadecimal. */
  readonly binary: string;
  readonly name: string;
  /** For 64-bit outputs: a like function that writes the top 53 bits of each as a float. */
  readonly floats?: string;
  readonly constants?: readonly number[];
}

/** A generator as a state and its step. Only `words` and `step` are needed. */
export interface GeneratorDefinition<State extends StateWords = Uint32Array> {
  /** For reports and saved states. */
  readonly name?: string;
  /** The number of words in the state. */
  readonly words: number;
  /** The width of each, from 1 to 64; 32 by default. Above 32, they are a `BigUint64Array`. */
  readonly wordBits?: number;
  /** The width of an output, from 1 to 64; that of a word by default. */
  readonly bits?: number;
  /**
   * Advances the state in place, and returns the output, as a `bigint` if it has more than 32 bits.
   * A sign, and any bits above its width, are dropped.
   */
  step(state: State): number | bigint;
  /** Sets the zeroed state from an integer seed. Without this, and for text, the seed is hashed. */
  seed?(state: State, seed: bigint): void;
  /** Integer seeds of more bits than this are refused. By default any size is taken. */
  readonly seedBits?: number;
  /** Whether the step is stuck in this state. No seed hashes to such a state, and none is accepted. */
  isDead?(state: State): boolean;
  /** Advances the state by many steps at once. Without this, a jump takes each of them. */
  jump?(state: State, steps: bigint): void;
  /** The period of every state that is not dead, if you can prove it. `splitStreams` relies on it. */
  period?(): bigint | undefined;
  /** What theory may assume of it. Without this, its step counts as opaque. */
  describe?(
    state: State,
  ): Pick<Description, 'transition' | 'output'> & Partial<Pick<Description, 'parameters'>>;
  /** For outputs of 32 or 64 bits: WebAssembly that takes many steps at once. */
  readonly kernel?: StepKernel;
  /** The tag of its saved states, for a package that restores them itself. */
  readonly format?: string;
}

/** A {@link GeneratorDefinition} with its defaults filled in. */
export type CheckedDefinition<State extends StateWords = StateWords> =
  GeneratorDefinition<State> & {
    readonly name: string;
    readonly wordBits: number;
    readonly bits: number;
    readonly format: string;
  };

/** Fills in the defaults. Throws if a size is out of range, or there is no step. */
export function checkDefinition<State extends StateWords>(
  definition: GeneratorDefinition<State>,
): CheckedDefinition<State> {
  if (typeof definition?.step !== 'function') {
    throw new TypeError('a generator is defined by its number of `words` and a `step` function');
  }
  const wordBits = integerIn(definition.wordBits ?? 32, 'wordBits', 1, 64);
  return Object.freeze({
    ...definition,
    name: definition.name ?? 'your generator',
    format: definition.format ?? '@prng/core',
    words: integerIn(definition.words, 'the number of words', 1, 2 ** 20),
    wordBits,
    bits: integerIn(definition.bits ?? wordBits, 'bits', 1, 64),
  });
}

/** A state with these words, which must fit. */
export function stateFrom<State extends StateWords>(
  { wordBits }: CheckedDefinition<State>,
  words: readonly bigint[],
): State {
  return (wordBits > 32 ? BigUint64Array.from(words) : Uint32Array.from(words, Number)) as State;
}
