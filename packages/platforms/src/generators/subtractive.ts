// .NET's seeded generator: the subtractive one of Knuth, "The Art of Computer Programming", volume 2
// (1981), but with the lags 55 and 34. Word 0 is the place of the last output among the words 1 to 55.
import { defineGenerator } from '@prng/core';
import { FORMAT } from './format.js';

export const MODULUS = 0x7fffffff;

export const SUBTRACTIVE_WORDS = 56;

/** In signed words, which overflow for the seeds above 161,803,398 as they do in .NET. */
function difference(x: number, y: number): number {
  const value = (x - y) | 0;
  return (value + ((value >> 31) & MODULUS)) | 0;
}

/** For a seed from 0 to 2^31 - 1. */
export function seedSubtractive(state: Uint32Array, seed: number): void {
  let [older, newer] = [161803398 - seed, 1];
  state[0] = 0;
  state[55] = older;
  for (let i = 1; i < 55; i++) {
    state[(21 * i) % 55] = newer;
    const next = difference(older, newer);
    older = newer;
    newer = next;
  }
  for (let pass = 0; pass < 4; pass++) {
    for (let i = 1; i <= 55; i++) state[i] = difference(state[i], state[i < 25 ? i + 31 : i - 24]);
  }
}

export function stepSubtractive(state: Uint32Array): number {
  const at = (state[0] % 55) + 1;
  const value = (state[at] - state[at < 35 ? at + 21 : at - 34]) | 0;
  state[0] = at;
  state[at] = value === MODULUS ? MODULUS - 1 : difference(value, 0);
  return state[at];
}

export const subtractive = /* @__PURE__ */ defineGenerator({
  name: 'dotnet',
  format: FORMAT,
  words: SUBTRACTIVE_WORDS,
  bits: 31,
  step: stepSubtractive,
  seed: (state, seed) => seedSubtractive(state, Number(seed)),
  seedBits: 31,
});
