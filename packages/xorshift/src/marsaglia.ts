// Marsaglia, "Xorshift RNGs" (2003): one word, xored with itself shifted left, right and left.
import type { StateWords } from '@prng/core';
import { type CheckedDefinition, integerIn } from '@prng/core/engine';
import { recurrenceOfStep } from '@prng/gf2/register';
import { type XorshiftFactory, xorshiftFactory } from './factory.js';
import { binary } from './generated/marsaglia.js';
import { splitMix64 } from './split-mix.js';

/** A word of `w` bits, and its three shifts: `a` left, `b` right and `c` left. */
export interface XorshiftParameters {
  w: number;
  a: number;
  b: number;
  c: number;
}

/** The low `w` bits of the first output of SplitMix64 in which they are not all zero. */
function seedWord(state: StateWords, seed: bigint, w: number): void {
  for (let tries = 1; !state[0]; tries++) {
    const outputs = new BigUint64Array(tries);
    splitMix64(outputs, seed);
    const word = BigInt.asUintN(w, outputs[tries - 1]);
    state[0] = w > 32 ? word : Number(word);
  }
}

/**
 * Marsaglia's xorshift, for a word of 2 to 64 bits. Only some shifts give the period 2^w - 1, and
 * `inspect` of `@prng/verdict` proves which. Throws unless each is from 1 to w - 1.
 *
 * Source: Marsaglia, "Xorshift RNGs" (2003).
 *
 * @example
 * xorshift({ w: 32, a: 13, b: 17, c: 5 }).fromWords([2463534242]).nextUint32(); // 723471715
 */
export function xorshift(parameters: XorshiftParameters): XorshiftFactory {
  const w = integerIn(parameters.w, 'w', 2, 64);
  const [a, b, c] = (['a', 'b', 'c'] as const).map((key) =>
    integerIn(parameters[key], key, 1, w - 1),
  );
  const common = {
    name: `xorshift:w=${w},a=${a},b=${b},c=${c}`,
    words: 1,
    wordBits: w,
    shifts: { a, b, c },
    polynomial: (definition: CheckedDefinition) => recurrenceOfStep(definition).polynomial,
    seed: (state: StateWords, seed: bigint) => seedWord(state, seed, w),
    kernel: w % 32 === 0 ? { binary, name: `xorshift${w}`, constants: [a, b, c] } : undefined,
  };
  if (w <= 32) {
    const mask = 2 ** w - 1;
    return xorshiftFactory<Uint32Array>({
      ...common,
      step(s) {
        s[0] ^= (s[0] << a) & mask;
        s[0] ^= s[0] >>> b;
        s[0] ^= (s[0] << c) & mask;
        return s[0];
      },
    });
  }
  const [first, second, third] = [a, b, c].map(BigInt);
  return xorshiftFactory<BigUint64Array>({
    ...common,
    step(s) {
      s[0] ^= BigInt.asUintN(w, s[0] << first);
      s[0] ^= s[0] >> second;
      s[0] ^= BigInt.asUintN(w, s[0] << third);
      return s[0];
    },
  });
}
