// The seeding of `default_rng`, for one safe integer. It does without bigints, and steps on the kernel.
import { withScratch } from '@prng/core/engine';
import type { StepEngine } from '@prng/core/internal';
import { pcg64 } from '@prng/lcg';
import type { Seeding } from './platform.js';

/** The keys of one of `SeedSequence`'s hashes, which moves on to the next with each call. */
function keysFrom(first: number, multiplier: number): Int32Array {
  const keys = new Int32Array(17).fill(first);
  for (let i = 1; i < keys.length; i++) keys[i] = Math.imul(keys[i - 1], multiplier);
  return keys;
}

const POOL_KEYS = keysFrom(0x43b0d7e5, 0x931e8875);
const STATE_KEYS = keysFrom(0x8b51f9dd, 0x58f38ded);

function hashed(word: number, keys: Int32Array, call: number): number {
  const product = Math.imul(word ^ keys[call], keys[call + 1]);
  return product ^ (product >>> 16);
}

const pool = new Int32Array(4);

function fillPool(seed: number): void {
  pool.set([seed, seed / 2 ** 32, 0, 0]);
  let call = 0;
  for (let i = 0; i < 4; i++) pool[i] = hashed(pool[i], POOL_KEYS, call++);
  for (let from = 0; from < 4; from++) {
    for (let to = 0; to < 4; to++) {
      if (to === from) continue;
      const hash = hashed(pool[from], POOL_KEYS, call++);
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hash);
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
}

const engine = pcg64(0).engine as StepEngine;
const limbs = new Uint32Array(engine.state.buffer);

/** A number of 128 bits has its high half first. These are the places of its limbs, from the lowest. */
const RISING = [2, 3, 0, 1];

export const PCG64: Seeding = {
  generator: 'pcg64',
  start: pcg64,
  firstOutputs(seed, outputs) {
    fillPool(seed);
    // The increment is 2 s + 1 for the sequence s, and the state before the first step is that plus the start.
    let [shiftedOut, carry] = [1, 0];
    for (const place of RISING) {
      const sequence = hashed(pool[place], STATE_KEYS, 4 + place);
      limbs[4 + place] = (sequence << 1) | shiftedOut;
      shiftedOut = sequence >>> 31;
      const sum = (hashed(pool[place], STATE_KEYS, place) >>> 0) + limbs[4 + place] + carry;
      limbs[place] = sum;
      carry = Math.floor(sum / 2 ** 32);
    }
    withScratch((scratch) => {
      // That step belongs to the seeding, and its output is dropped.
      engine.makeWords(scratch, 2 + outputs.length);
      for (let i = 0; i < outputs.length; i++) outputs[i] = scratch.words[2 + i];
    });
  },
};
