import type { GeneratorFactory, Listing, RandomGenerator, Seed } from '@prng/core';
import type { Fields } from './fields.js';

/** Makes generators from seeds, as `tt800` does, and the result of `defineGenerator`. */
export interface Factory extends Partial<Pick<GeneratorFactory, 'fromWords' | 'restore'>> {
  (seed?: Seed): RandomGenerator;
  readonly parameters?: object;
  readonly listing?: Listing;
}

/** Gives `count` words of `bits` bits from the papers' sequence of seeds. */
export type PaperSeeds = (count: number, bits: number) => bigint[];

/** How another library starts one of our generators, and draws from it. */
export interface Seeding {
  fromInteger(seed: bigint): RandomGenerator;
  fromText?(seed: string): RandomGenerator;
  /** Its float, unless that is one output over the modulus. */
  fraction?(rng: RandomGenerator): number;
}

/** All that the report knows of a family of generators. `Own` is the type of its factories. */
export interface Family<Own extends Factory = Factory> {
  /** Its package is `@prng/` and this, which is also the tag of its saved states. */
  readonly name: string;
  /** The package's exports. Those with a listing are its named generators. */
  readonly exports: object;
  /** Its descriptions, by the word before the colon. */
  readonly descriptions: Record<string, { form: string; read(fields: Fields): Own }>;
  /** Other libraries' seedings, by library and then by the generator's name. */
  readonly seedings?: Record<string, Record<string, Seeding>>;
  /** A generator that starts from the papers' seeds; `undefined` if they come out all zero, or do not apply. */
  fromPaperSeeds(create: Own, seeds: PaperSeeds): RandomGenerator | undefined;
}
