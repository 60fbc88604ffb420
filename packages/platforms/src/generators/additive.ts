// glibc's `random`, which its `rand` calls: x[n] = x[n - 31] + x[n - 3] modulo 2^32, less its lowest bit.
// The words 0 to 30 are a ring, and word 31 is the place of x[n - 3] in it.
import { defineGenerator } from '@prng/core';
import { FORMAT } from './format.js';

export const ADDITIVE_WORDS = 32;

/** How often it goes round the ring before its first output. */
const DISCARDED_ROUNDS = 10;

export function stepAdditive(state: Uint32Array): number {
  const recent = state[31] % 31;
  const oldest = recent < 28 ? recent + 3 : recent - 28;
  state[oldest] += state[recent];
  state[31] = recent + 1;
  return state[oldest] >>> 1;
}

/** The ring is filled by minstd, from the seed as a signed word. The seed 0 counts as 1. */
export function seedAdditive(state: Uint32Array, seed: number): void {
  const modulus = 2 ** 31 - 1;
  let x = seed | 0 || 1;
  for (let i = 0; i < 31; i++) {
    state[i] = x;
    x = 16807 * x - modulus * Math.floor((16807 * x) / modulus);
  }
  for (let round = 0; round < DISCARDED_ROUNDS; round++) {
    for (let i = 3; i < 31; i++) state[i] += state[i - 3];
    for (let i = 0; i < 3; i++) state[i] += state[i + 28];
  }
  state[31] = 0;
}

export const additive = /* @__PURE__ */ defineGenerator({
  name: 'glibc',
  format: FORMAT,
  words: ADDITIVE_WORDS,
  bits: 31,
  step: stepAdditive,
  seed: (state, seed) => seedAdditive(state, Number(seed)),
  seedBits: 32,
});
