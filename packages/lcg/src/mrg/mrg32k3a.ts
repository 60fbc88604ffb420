import type { GeneratorFactory, Integer, Listing, RandomGenerator, Recurrence } from '@prng/core';
import {
  bigIntIn,
  checkSeed,
  defineFactory,
  SeedExpander,
  savedInteger,
  seededAs,
} from '@prng/core/engine';
import { FORMAT } from '../format.js';
import { COMPONENTS, CombinedEngine, NAME, PERIOD } from './combined-engine.js';
import { checkedWords, hashedWords } from './recurrence.js';

/** Makes {@link mrg32k3a} generators. */
export interface Mrg32k3aFactory extends GeneratorFactory {
  readonly parameters: { readonly components: readonly Recurrence[] };
  readonly listing: Listing;
  /** A generator from three words of each recurrence, the oldest first, as in R's `.Random.seed`. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
  /**
   * A copy of `rng` that stands so many streams of 2^127 outputs on, and so many substreams of 2^76.
   * With 1 it is R's `nextRNGStream`, and with 0 and 1 its `nextRNGSubStream`.
   */
  stream(rng: RandomGenerator, stream: Integer, substream?: Integer): RandomGenerator;
}

function define(): Mrg32k3aFactory {
  const fromWords = (words: ArrayLike<Integer>) =>
    new CombinedEngine(checkedWords(COMPONENTS, words));
  const create = defineFactory({
    name: NAME,
    format: FORMAT,
    fromSeed(seed) {
      const expander = new SeedExpander(checkSeed(seed));
      return new CombinedEngine(
        COMPONENTS.flatMap((component) => hashedWords(component, expander)),
      );
    },
    fromWords,
    fromSaved({ generator, words }) {
      if (generator !== NAME || !Array.isArray(words)) return undefined;
      return fromWords(words.map((word) => savedInteger(word, 'a word')));
    },
  });
  return Object.assign(create, {
    parameters: Object.freeze({ components: COMPONENTS }),
    listing: {
      name: NAME,
      bits: 32,
      period: String(PERIOD),
      summary: "L'Ecuyer's; the streams of R and MATLAB",
    },
    stream(rng: RandomGenerator, stream: Integer, substream: Integer = 0) {
      if (rng?.describe?.().name !== NAME)
        throw new TypeError(`these streams are those of ${NAME}`);
      const streams = bigIntIn(stream, 'the stream', 0n, (PERIOD >> 127n) - 1n);
      const substreams = bigIntIn(substream, 'the substream', 0n, 2n ** 51n - 1n);
      return rng.clone().jump((streams << 127n) + (substreams << 76n));
    },
  });
}

/**
 * The parallel generator of R, MATLAB and many simulators, with a period of about 2^191. Each output is a
 * float of 32 bits, strictly between 0 and 1. A seed is hashed, and `fromWords` takes their six words.
 *
 * Source: L'Ecuyer, "Good Parameters and Implementations for Combined Multiple Recursive Random Number
 * Generators" (1999).
 *
 * @example
 * const rng = mrg32k3a.fromWords([12345, 12345, 12345, 12345, 12345, 12345]);
 * const forWorker = mrg32k3a.stream(rng, 1);
 * rng.nextFloat(); // => 0.12701112204657714
 */
export const mrg32k3a: Mrg32k3aFactory = /* @__PURE__ */ define();

/** R scrambles a seed by so many steps of x -> 69069 x + 1. */
const SCRAMBLING_STEPS = 50;

/**
 * {@link mrg32k3a} after R's `set.seed(seed, "L'Ecuyer-CMRG")`: `nextFloat` is its `runif(1)`.
 *
 * Source: the manual of R, on `Random`.
 *
 * @example
 * mrg32k3aR(1).nextFloat(); // => 0.6775328286287442
 */
export function mrg32k3aR(seed: Integer): RandomGenerator {
  let x = Number(bigIntIn(seed, "a seed for R's seeding", 1n - 2n ** 31n, 2n ** 31n - 1n));
  const words: number[] = [];
  for (let step = 1; words.length < 6; step++) {
    x = (Math.imul(69069, x) + 1) >>> 0;
    if (step > SCRAMBLING_STEPS && x < COMPONENTS[1].m) words.push(x);
  }
  return seededAs(mrg32k3a.fromWords(words), seed, mrg32k3aR);
}
