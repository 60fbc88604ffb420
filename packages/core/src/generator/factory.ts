// How every generator is seeded, started from its words, and restored.
import type { Engine, Integer, Seed, StateFields } from '../contract/contract.js';
import { RandomGenerator } from './generator.js';
import { openState } from './saved-state.js';
import { freshSeed } from './seed.js';

/** Makes generators with one set of parameters. */
export interface GeneratorFactory {
  /** A generator from a seed, or without one from `crypto.getRandomValues`. */
  (seed?: Seed): RandomGenerator;
  /** A generator from the words of its state. Throws if they are too few, too wide or dead. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
  /** The generator that `toJSON` saved. Throws if the state is damaged, or another generator's. */
  restore(saved: unknown): RandomGenerator;
}

/** The three ways in which a family starts an engine. Each throws on what it cannot take. */
export interface EngineStarts {
  /** For messages. */
  name?: string;
  /** The tag of its saved states. */
  format: string;
  /** The seed is as the user gave it, and is not checked yet. */
  fromSeed(seed: Seed): Engine;
  /** From the words of a state. */
  fromWords(words: ArrayLike<Integer>): Engine;
  /** Gives `undefined` if the fields are those of another generator. */
  fromSaved(fields: StateFields): Engine | undefined;
}

/** The factory of a family's generator. For a single step function, call `defineGenerator`. */
export function defineFactory(starts: EngineStarts): GeneratorFactory {
  const { name = 'this one', format, fromSeed, fromWords, fromSaved } = starts;
  const factory = (seed: Seed = freshSeed()): RandomGenerator =>
    new RandomGenerator(fromSeed(seed), seed, factory);
  factory.fromWords = (words: ArrayLike<Integer>) => new RandomGenerator(fromWords(words));
  factory.restore = (saved: unknown) => {
    const fields = openState(saved, format);
    const engine = fromSaved(fields);
    if (engine) return new RandomGenerator(engine);
    const owner = fields.generator ? `${fields.generator}, not to` : 'another generator than';
    throw new RangeError(`the saved state belongs to ${owner} ${name}`);
  };
  return factory;
}

/** For another library's seeding: takes over the stream of `rng`, as what `factory` makes of `seed`. */
export function seededAs(
  rng: RandomGenerator,
  seed: Integer,
  factory: RandomGenerator['factory'],
): RandomGenerator {
  return new RandomGenerator(rng.rewind(), seed, factory);
}
