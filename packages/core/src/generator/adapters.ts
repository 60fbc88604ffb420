import { refuseHolder } from '../arguments/generators.js';
import type { RandomSource, Seed } from '../contract/contract.js';

/**
 * A function like `Math.random` that draws from `source`, such as d3-random's `source` takes.
 *
 * @example
 * const random = toMathRandom(xoshiro256pp(1));
 * random();
 */
export function toMathRandom(source: RandomSource): () => number {
  refuseHolder(source);
  return () => source.nextFloat();
}

/** What Faker takes as its `randomizer`. */
export interface Randomizer {
  /** A float in [0, 1). */
  next(): number;
  /** Starts again, with the stream that `toRandomizer` gives for this seed. */
  seed(seed: number | number[]): void;
}

const isNatural = (seed: unknown): seed is number =>
  Number.isSafeInteger(seed) && (seed as number) >= 0;

/**
 * A {@link Randomizer} on the generators that `create` makes, such as `tt800`.
 *
 * @example
 * const randomizer = toRandomizer(xoshiro256pp, 42);
 * randomizer.next();
 */
export function toRandomizer(create: (seed?: Seed) => RandomSource, seed?: Seed): Randomizer {
  const start = (given?: Seed) => {
    try {
      return create(given);
    } catch (error) {
      // Faker picks seeds up to 2^53, which not every generator takes as an integer. All take text.
      if (error instanceof RangeError && isNatural(given)) return create(String(given));
      throw error;
    }
  };
  let source = start(seed);
  return {
    next: () => source.nextFloat(),
    seed(value) {
      source = start(isNatural(value) ? value : String(value));
    },
  };
}
