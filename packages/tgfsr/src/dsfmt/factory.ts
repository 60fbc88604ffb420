import type { GeneratorFactory, Integer, Listing, RandomGenerator, Seed } from '@prng/core';
import { bigIntIn, checkSeed, defineFactory, SeedExpander, savedInteger } from '@prng/core/engine';
import { standardWords } from '../mt19937.js';
import { FORMAT } from '../recurrence.js';
import { DsfmtEngine, NAME, PARAMETERS } from './engine.js';
import { MANTISSA, ONE, STATE_LIMBS, WINDOW_LIMBS } from './recurrence.js';
import { isDead } from './theory.js';

/** The lung of the step's fixed point, and a vector whose product with a short cycle's lung is constant. */
const FIXED_LUNG = [0xb32f4329, 0x90014964, 0x548a7c7a, 0x3b8d12ac];
const PARITY_VECTOR = [0x0dc82880, 0x3d84e1ac, 1, 0];

/** The paper's period certification, which changes one bit of the lung unless the state is sure to be live. */
function certify(state: Int32Array): void {
  let product = 0;
  for (let limb = 0; limb < 4; limb++) {
    product ^= (state[WINDOW_LIMBS + limb] ^ FIXED_LUNG[limb]) & PARITY_VECTOR[limb];
  }
  for (let shift = 16; shift > 0; shift >>= 1) product ^= product >>> shift;
  if ((product & 1) === 0) state[WINDOW_LIMBS + 2] ^= 1;
}

function seededLimbs(seed: Seed): Int32Array {
  if (typeof seed !== 'string')
    return new Int32Array(standardWords(BigInt(seed), STATE_LIMBS).buffer);
  const expander = new SeedExpander(seed);
  return new Int32Array(STATE_LIMBS).map(() => expander.next());
}

/** Gives each double of the window the sign and exponent of 1. */
function setExponents(state: Int32Array): Int32Array {
  for (let high = 1; high < WINDOW_LIMBS; high += 2) state[high] = (state[high] & MANTISSA) | ONE;
  return state;
}

function stateOf(words: ArrayLike<Integer>): Int32Array {
  const length = STATE_LIMBS / 2;
  if (words?.length !== length) {
    throw new RangeError(`the state needs ${length} words, not ${words?.length}`);
  }
  const checked = Array.from(words, (word, i) => bigIntIn(word, `word ${i}`, 0n, 2n ** 64n - 1n));
  const state = setExponents(new Int32Array(BigUint64Array.from(checked).buffer));
  if (!isDead(state)) return state;
  throw new RangeError('the state is dead (it lies on a short cycle): pass other words');
}

/** Makes {@link dsfmt19937} generators. */
export interface DsfmtFactory extends GeneratorFactory {
  readonly parameters: { readonly exponent: number };
  readonly listing: Listing;
  /**
   * A generator from 384 words of 64 bits, as the reference code keeps them: 382 doubles, of which only
   * the mantissas count, and the lung. It starts with the doubles after them. Throws if the state is dead.
   */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
}

function define(): DsfmtFactory {
  const create = defineFactory({
    name: NAME,
    format: FORMAT,
    fromSeed(seed) {
      const state = setExponents(seededLimbs(checkSeed(seed, 32)));
      certify(state);
      return new DsfmtEngine(state);
    },
    fromWords: (words) => new DsfmtEngine(stateOf(words)),
    fromSaved({ generator, words, halfUsed }) {
      if (generator !== NAME || !Array.isArray(words)) return undefined;
      const state = stateOf(words.map((word) => savedInteger(word, 'a word')));
      return new DsfmtEngine(state, halfUsed === true);
    },
  });
  return Object.assign(create, {
    parameters: PARAMETERS,
    listing: {
      name: NAME,
      bits: 52,
      period: '>= 2^19937 - 1',
      summary: 'dSFMT; the quickest for arrays of floats',
    },
  });
}

/**
 * The quickest generator for arrays of floats. Each output is a float of 52 bits, and its period is a
 * multiple of 2^19937 - 1. An integer seed is from 0 to 2^32 - 1, and gives the floats of the reference
 * code's `dsfmt_genrand_close_open`. A word is an output's top 32 bits, where that code takes the low ones.
 *
 * Source: Saito and Matsumoto, "A PRNG Specialized in Double Precision Floating Point Numbers Using an
 * Affine Transition" (2009).
 *
 * @example
 * dsfmt19937(1).fill(new Float64Array(1000))[0]; // => 0.11935442511370686
 */
export const dsfmt19937: DsfmtFactory = /* @__PURE__ */ define();
