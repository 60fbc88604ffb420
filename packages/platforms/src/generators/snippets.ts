// The two generators that JavaScript programs most often paste: Ettinger's mulberry32 (2017), and
// Doty-Humphrey's sfc32, from PractRand.
import { defineGenerator } from '@prng/core';
import { FORMAT } from './format.js';

export function stepMulberry(state: Uint32Array): number {
  state[0] += 0x6d2b79f5;
  const counter = state[0];
  const first = Math.imul(counter ^ (counter >>> 15), counter | 1);
  const second = first ^ (first + Math.imul(first ^ (first >>> 7), first | 61));
  return second ^ (second >>> 14);
}

export const mulberry = /* @__PURE__ */ defineGenerator({
  name: 'mulberry32',
  format: FORMAT,
  words: 1,
  step: stepMulberry,
});

/** The last word is a counter. */
export function stepSmallFastChaotic(state: Uint32Array): number {
  const output = (state[0] + state[1] + state[3]++) | 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = Math.imul(9, state[2]);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
  return output;
}

export const smallFastChaotic = /* @__PURE__ */ defineGenerator({
  name: 'sfc32',
  format: FORMAT,
  words: 4,
  step: stepSmallFastChaotic,
});
