import { type Integer, RandomGenerator, type Seed } from '@prng/core';
import { checkSeed, expandBits, SeedExpander } from '@prng/core/engine';
import { degree, type Polynomial } from '@prng/gf2/algebra';
import { engineFromWords, startEngine, type WordRecurrence } from '@prng/gf2/register';
import { startOf } from './bits.js';
import type { Checked } from './parameters.js';

/** Makes generators with one set of parameters. */
export interface RegisterFactory<Parameters> {
  /**
   * A generator from a seed, or without one from `crypto.getRandomValues`. The seed is hashed into
   * the first p bits of the underlying sequence, and the words are laid out from those.
   */
  (seed?: Seed): RandomGenerator;
  readonly parameters: Checked<Parameters>;
  /** A generator from the first p bits of the underlying sequence. Throws if all are zero. */
  fromBits(bits: ArrayLike<number> | string): RandomGenerator;
  /** A generator from its own table of p words, which are also its first outputs. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

/** The recurrence of the words, and how the first p bits of the sequence become their window. */
export interface Layout {
  recurrence: WordRecurrence;
  window(start: bigint): Int32Array;
}

/** A factory that does no work until it is first called. */
export function defineFactory<Parameters extends { polynomial: Polynomial }>(
  parameters: Parameters,
  makeLayout: (parameters: Parameters) => Layout,
  zeroMeansAllOnes = false,
): RegisterFactory<Parameters> {
  let cached: Layout | undefined;
  const layout = () => {
    cached ??= makeLayout(parameters);
    return cached;
  };
  const factory = (given?: Seed) => {
    const seed = checkSeed(given);
    const p = degree(parameters.polynomial);
    const expander = new SeedExpander(seed);
    const published = zeroMeansAllOnes && (seed === 0 || seed === 0n);
    let window = layout().window(published ? (1n << BigInt(p)) - 1n : expandBits(expander, p));
    while (!window.some(Boolean)) window = layout().window(expandBits(expander, p));
    return new RandomGenerator(startEngine(layout().recurrence, window), seed);
  };
  factory.parameters = Object.freeze(parameters);
  factory.fromBits = (bits: ArrayLike<number> | string) => {
    const window = layout().window(startOf(parameters.polynomial, bits));
    return new RandomGenerator(startEngine(layout().recurrence, window));
  };
  factory.fromWords = (words: ArrayLike<Integer>) =>
    new RandomGenerator(engineFromWords(layout().recurrence, words));
  return factory;
}
