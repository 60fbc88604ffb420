import type { GeneratorFactory, Integer, RandomGenerator, Recurrence } from '@prng/core';
import { checkSeed, defineFactory, SeedExpander, savedInteger } from '@prng/core/engine';
import { FORMAT } from '../format.js';
import { uniformWords } from '../uniform-words.js';
import { MrgEngine } from './engine.js';
import { checkedWords, hashedWords, type MrgParameters, mrgRecurrence } from './recurrence.js';

/** Makes multiple recursive generators with one set of parameters. */
export interface MrgFactory extends GeneratorFactory {
  readonly parameters: Recurrence;
  /** A generator from x[n-k] to x[n-1], the oldest first. Its first output is x[n]. */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

/**
 * Describes the multiple recursive generator (MRG) x[n] = a1 x[n-1] + ... + ak x[n-k] mod m; call the
 * result with a seed, which is hashed into the k words. `mrgPeriod` in `@prng/lcg/period` proves its period.
 *
 * Source: L'Ecuyer, Blouin and Couture, "A Search for Good Multiple Recursive Random Number Generators" (1993).
 *
 * @example
 * mrg({ m: 2 ** 31 - 1, a: [0, 63308, -183326] }).fromWords([1, 2, 3]).nextNative(); // => 2147426937n
 */
export function mrg(parameters: MrgParameters): MrgFactory {
  const recurrence = mrgRecurrence(parameters);
  const { a, m } = recurrence;
  const terms = a.flatMap((multiplier, i) =>
    multiplier === 0n ? [] : [BigInt(8 * (i + 1)), multiplier, (multiplier << 64n) / m],
  );
  const design = {
    recurrence,
    words: uniformWords({ c: 0n, m }, 0n),
    terms: BigUint64Array.from(terms),
  };
  const fromWords = (words: ArrayLike<Integer>) =>
    new MrgEngine(design, checkedWords([recurrence], words));
  const create = defineFactory({
    format: FORMAT,
    fromSeed: (seed) =>
      new MrgEngine(design, hashedWords(recurrence, new SeedExpander(checkSeed(seed)))),
    fromWords,
    fromSaved(fields) {
      const isOurs =
        fields.generator === 'mrg' && String(fields.a) === String(a) && fields.m === String(m);
      if (!isOurs || !Array.isArray(fields.words)) return undefined;
      return fromWords(fields.words.map((word) => savedInteger(word, 'a word')));
    },
  });
  return Object.assign(create, { parameters: recurrence });
}
