import type { RandomSource, Seed } from './contract.js';

/** A function like `Math.random` that draws from `source`, such as d3-random's `source` takes. */
export function toMathRandom(source: RandomSource): () => number {
  return () => source.nextFloat();
}

/** What Faker takes as its `randomizer`. */
export interface Randomizer {
  /** A float in [0, 1). */
  next(): number;
  /** Starts a new stream, from the seed as text. */
  seed(seed: number | number[]): void;
}

/** A {@link Randomizer} on the generators that `create` makes, such as `tt800`. */
export function toRandomizer(create: (seed?: Seed) => RandomSource, seed?: Seed): Randomizer {
  let source = create(seed);
  return {
    next: () => source.nextFloat(),
    seed(value) {
      // Faker picks seeds up to 2^53, which not every generator takes as an integer. All take text.
      source = create(String(value));
    },
  };
}
