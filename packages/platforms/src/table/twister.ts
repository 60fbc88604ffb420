// The seedings of the Mersenne Twister. Output i needs only the words i, i + 1 and i + 397 of the state.
import { modInverse } from '@prng/core/integers';
import { mt19937, mt19937Python } from '@prng/tgfsr';
import { setSeed } from '@prng/tgfsr/r';
import type { Seeding } from './platform.js';

const WORDS = 624;
const MIDDLE = 397;

const state = new Int32Array(WORDS);

function twistInto(outputs: Uint32Array): void {
  for (let i = 0; i < outputs.length; i++) {
    const joined = (state[i] & 0x80000000) | (state[i + 1] & 0x7fffffff);
    let x = state[i + MIDDLE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    x ^= x >>> 11;
    x ^= (x << 7) & 0x9d2c5680;
    x ^= (x << 15) & 0xefc60000;
    outputs[i] = x ^ (x >>> 18);
  }
}

/** It is its own inverse. */
const folded = (word: number) => word ^ (word >>> 30);

function fillStandard(words: Int32Array, seed: number, length: number): Int32Array {
  for (let i = 0, word = seed | 0; i < length; ) {
    words[i++] = word;
    word = (Math.imul(1812433253, folded(word)) + i) | 0;
  }
  return words;
}

/**
 * The seed whose standard seeding makes this the word after it. That of 64 bits has other constants.
 * @internal
 */
export function unwindStandardSeeding(second: bigint, bits: 32 | 64): bigint {
  const multiplier = bits === 32 ? 1812433253n : 6364136223846793005n;
  const inverse = modInverse(multiplier, 1n << BigInt(bits));
  const product = BigInt.asUintN(bits, (second - 1n) * inverse);
  return product ^ (product >> BigInt(bits - 2));
}

/** The reference code's, which C++, NumPy's `RandomState` and PHP have. */
export const STANDARD: Seeding = {
  generator: 'mt19937',
  greatestSeed: 2 ** 32 - 1,
  start: mt19937,
  firstOutputs(seed, outputs) {
    fillStandard(state, seed, MIDDLE + outputs.length);
    twistInto(outputs);
  },
  seedsOf: (words) => [Number(unwindStandardSeeding(words[1], 32))],
};

// Python's seed is a key of one or two words. One pass adds them in turn to the standard words of
// 19650218, and a second pass stirs. Each goes round the words 1 to 623, and word 0 stands for the last.
const BASE = fillStandard(new Int32Array(WORDS), 19650218, WORDS);

const keyed = (word: number, before: number) => word ^ Math.imul(folded(before), 1664525);
const stirred = (word: number, before: number) => word ^ Math.imul(folded(before), 1566083941);

export const PYTHON: Seeding = {
  generator: 'mt19937',
  start: mt19937Python,
  firstOutputs(seed, outputs) {
    // The key's second word is added together with its place, 1.
    const atOdd = seed | 0;
    const atEven = seed < 2 ** 32 ? atOdd : ((seed / 2 ** 32) | 0) + 1;
    let word = BASE[0];
    for (let i = 1; i < WORDS; i++) {
      word = (keyed(BASE[i], word) + (i & 1 ? atOdd : atEven)) | 0;
      state[i] = word;
    }
    const second = (keyed(state[1], word) + atEven) | 0;
    word = second;
    for (let i = 2; i < WORDS; i++) {
      word = (stirred(state[i], word) - i) | 0;
      state[i] = word;
    }
    state[1] = stirred(second, word) - 1;
    state[0] = 0x80000000;
    twistInto(outputs);
  },
  seedsOf(words) {
    const beforeStirring = (i: number) => stirred(Number(words[i]) + i, Number(words[i - 1]));
    const addend = (i: number) => (beforeStirring(i) - keyed(BASE[i], beforeStirring(i - 1))) >>> 0;
    return [addend(5), addend(5) + 2 ** 32 * ((addend(4) - 1) >>> 0)];
  },
};

/** R fills the state by x -> 69069 x + 1, from the 52nd step after the seed on. */
const STEPS_TO_FIRST = 52;

/** So many steps as one. */
function leap(steps: number): (x: number) => number {
  let [a, c] = [1, 0];
  for (let i = 0; i < steps; i++) [a, c] = [Math.imul(69069, a), Math.imul(69069, c) + 1];
  return (x) => (Math.imul(a, x) + c) | 0;
}

const toFirst = leap(STEPS_TO_FIRST);
const toMiddle = leap(MIDDLE);

export const R: Seeding = {
  generator: 'mt19937',
  greatestSeed: 2 ** 31 - 1,
  start: (seed) => setSeed(seed),
  firstOutputs(seed, outputs) {
    for (let i = 0, word = toFirst(seed); i <= outputs.length; i++) {
      state[i] = word;
      state[i + MIDDLE] = toMiddle(word);
      word = (Math.imul(69069, word) + 1) | 0;
    }
    twistInto(outputs);
  },
  seedsOf(words) {
    const inverse = Number(modInverse(69069n, 2n ** 32n));
    let word = Number(words[1]);
    for (let i = 0; i <= STEPS_TO_FIRST; i++) word = Math.imul(inverse, word - 1);
    // The least word is R's missing value, and no seed.
    return word === -(2 ** 31) ? [] : [word];
  },
};
