import { type Integer, type Listing, RandomGenerator, type Seed } from '@prng/core';
import { checkSeed, expandBits, SeedExpander } from '@prng/core/engine';
import { degree, type Polynomial } from '@prng/gf2/algebra';
import { engineFromWords, startEngine } from '@prng/gf2/register';
import { startOf } from './bits.js';
import type { Checked } from './parameters.js';
import { gfsrRecurrence } from './recurrence.js';

/** Makes generators with one set of parameters. */
export interface RegisterFactory<Parameters> {
  /**
   * A generator from a seed, or without one from `crypto.getRandomValues`. The seed is hashed into
   * the first p bits of the underlying sequence, and the words are laid out from those.
   */
  (seed?: Seed): RandomGenerator;
  readonly parameters: Checked<Parameters>;
  /** Only a named generator has one. */
  readonly listing?: Listing;
  /** A generator from the first p bits of the underlying sequence. Throws if all are zero. */
  fromBits(bits: ArrayLike<number> | string): RandomGenerator;
  /** A generator from its own table of p words, which are also its first outputs. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

/** The polynomial of the words, and how the first p bits of the sequence become their window. */
export interface Layout {
  polynomial: Polynomial;
  window(start: bigint): Int32Array;
}

/** A generator of this family. */
interface Blueprint<Parameters> {
  /** Only a generator whose polynomial is proved primitive may have one. */
  listing?: Listing;
  parameters: Parameters;
  layout(parameters: Parameters): Layout;
  /** Whether the seed 0 gives Lewis and Payne's published start of p ones. */
  zeroMeansAllOnes?: boolean;
}

/** A function that computes its value when it is first called. */
function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/** A factory that does no work until it is first called. */
export function defineFactory<Parameters extends { polynomial: Polynomial; w: number }>(
  blueprint: Blueprint<Parameters>,
): RegisterFactory<Parameters> {
  const { listing, parameters, zeroMeansAllOnes } = blueprint;
  const layout = once(() => blueprint.layout(parameters));
  const recurrence = (laidOut: boolean) =>
    once(() => gfsrRecurrence(layout().polynomial, { listing, parameters, laidOut }));
  const ofSequence = recurrence(true);
  const ofOwnWords = recurrence(false);

  const factory = (given?: Seed): RandomGenerator => {
    const seed = checkSeed(given);
    const p = degree(parameters.polynomial);
    const expander = new SeedExpander(seed);
    const published = zeroMeansAllOnes && (seed === 0 || seed === 0n);
    let window = layout().window(published ? (1n << BigInt(p)) - 1n : expandBits(expander, p));
    while (!window.some(Boolean)) window = layout().window(expandBits(expander, p));
    return new RandomGenerator(startEngine(ofSequence(), window), seed, factory);
  };
  factory.parameters = Object.freeze(parameters);
  factory.listing = listing;
  factory.fromBits = (bits: ArrayLike<number> | string) => {
    const window = layout().window(startOf(parameters.polynomial, bits));
    return new RandomGenerator(startEngine(ofSequence(), window));
  };
  factory.fromWords = (words: ArrayLike<Integer>) =>
    new RandomGenerator(engineFromWords(ofOwnWords(), words));
  return factory;
}
