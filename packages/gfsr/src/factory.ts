import {
  type GeneratorFactory,
  type Integer,
  type Listing,
  RandomGenerator,
  type Seed,
} from '@prng/core';
import { checkSeed, defineFactory, expandBits, SeedExpander } from '@prng/core/engine';
import { degree, type Polynomial } from '@prng/gf2/algebra';
import { engineFromWords, isStateOf, restoreEngine, startEngine } from '@prng/gf2/register';
import { startOf } from './bits.js';
import type { Checked } from './parameters.js';
import { FORMAT, gfsrRecurrence } from './recurrence.js';

/** Makes generators with one set of parameters. */
export interface RegisterFactory<Parameters> extends GeneratorFactory {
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
export function registerFactory<Parameters extends { polynomial: Polynomial; w: number }>(
  blueprint: Blueprint<Parameters>,
): RegisterFactory<Parameters> {
  const { listing, parameters, zeroMeansAllOnes } = blueprint;
  const layout = once(() => blueprint.layout(parameters));
  const recurrence = (laidOut: boolean) =>
    once(() => gfsrRecurrence(layout().polynomial, { listing, parameters, laidOut }));
  const ofSequence = recurrence(true);
  const ofOwnWords = recurrence(false);

  const factory = defineFactory({
    name: listing?.name,
    format: FORMAT,
    fromSeed(seed) {
      const p = degree(parameters.polynomial);
      const expander = new SeedExpander(checkSeed(seed));
      const published = zeroMeansAllOnes && (seed === 0 || seed === 0n);
      let window = layout().window(published ? (1n << BigInt(p)) - 1n : expandBits(expander, p));
      while (!window.some(Boolean)) window = layout().window(expandBits(expander, p));
      return startEngine(ofSequence(), window);
    },
    fromWords: (words) => engineFromWords(ofOwnWords(), words),
    fromSaved: (fields) =>
      isStateOf(ofOwnWords(), fields) ? restoreEngine(ofOwnWords(), fields) : undefined,
  });
  const fromBits = (bits: ArrayLike<number> | string) => {
    const window = layout().window(startOf(parameters.polynomial, bits));
    return new RandomGenerator(startEngine(ofSequence(), window));
  };
  return Object.assign(factory, { parameters: Object.freeze(parameters), listing, fromBits });
}
