import { bigIntIn } from '../arguments/whole-numbers.js';
import type { Integer, Seed } from '../contract/contract.js';
import {
  checkDefinition,
  type GeneratorDefinition,
  type StateWords,
  stateFrom,
} from '../engines/definition.js';
import { StepEngine } from '../engines/step-engine.js';
import { defineFactory, type GeneratorFactory } from './factory.js';
import { savedInteger } from './saved-state.js';
import { checkSeed, expandBits, SeedExpander } from './seed.js';

/** A step for which half of all states are dead still finds a live one in so many tries. */
const MOST_TRIES = 256;

/**
 * Makes a full generator of a step function: seeding, floats, fills, clones, jumps and saved states.
 * For a step that is linear over GF(2), `defineLinearGenerator` in `@prng/gf2` adds the theory.
 *
 * @example
 * const mulberry32 = defineGenerator({
 *   words: 1,
 *   step(state) {
 *     state[0] += 0x6d2b79f5;
 *     let t = Math.imul(state[0] ^ (state[0] >>> 15), state[0] | 1);
 *     t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
 *     return t ^ (t >>> 14);
 *   },
 * });
 * mulberry32('level 3').nextFloat();
 */
export function defineGenerator<State extends StateWords = Uint32Array>(
  given: GeneratorDefinition<State>,
): GeneratorFactory {
  const definition = checkDefinition(given);
  const { name, words: length, wordBits } = definition;

  const start = (state: State, seed?: Seed, lowHalf?: number) => {
    if (!definition.isDead?.(state)) return new StepEngine(definition, state, lowHalf);
    const origin = seed === undefined ? 'these words are' : `the seed ${seed} gives`;
    throw new RangeError(`${origin} a dead state, which ${name} never leaves`);
  };
  const hashedState = (seed: Seed) => {
    const expander = new SeedExpander(seed);
    for (let tries = 1; ; tries++) {
      const words = Array.from({ length }, () => expandBits(expander, wordBits));
      const state = stateFrom(definition, words);
      if (tries === MOST_TRIES || !definition.isDead?.(state)) return state;
    }
  };
  const checkedState = (words: ArrayLike<Integer>) => {
    if (words?.length !== length) {
      throw new RangeError(`the state needs ${length} words, not ${words?.length}`);
    }
    // Words that are in range by their type need no bigints, which take ten times as long.
    if (words instanceof Uint32Array && wordBits === 32) return words.slice() as State;
    const max = (1n << BigInt(wordBits)) - 1n;
    const checked = Array.from(words, (word, i) => bigIntIn(word, `word ${i}`, 0n, max));
    return stateFrom(definition, checked);
  };

  return defineFactory({
    name,
    format: definition.format,
    fromSeed(seed) {
      checkSeed(seed, definition.seedBits);
      if (typeof seed === 'string' || !definition.seed) return start(hashedState(seed), seed);
      const state = (wordBits > 32 ? new BigUint64Array(length) : new Uint32Array(length)) as State;
      definition.seed(state, BigInt(seed));
      return start(state, seed);
    },
    fromWords: (words) => start(checkedState(words)),
    fromSaved({ generator, words, lowHalf }) {
      if (generator !== name || !Array.isArray(words)) return undefined;
      const state = checkedState(words.map((word) => savedInteger(word, 'a word')));
      return start(state, undefined, lowHalf as number | undefined);
    },
  });
}
