// Finding k(v) is nearly all additions of states, which SIMD makes several times as fast.
import { SCRATCH_WORDS, type Scratch } from '@prng/core/engine';
import { binary } from '../generated/states.js';

interface StatesKernel {
  add(target: number, source: number, bytes: number): void;
}

/** States that start as zero, and are known by their index. */
export interface StatePool {
  readonly states: Uint32Array[];
  add(target: number, source: number): void;
}

/** The kernel adds this many words at a time. */
const ROUND = 16;

/** With a scratch that can hold them, the states are parts of it. Otherwise each has its own buffer. */
export function statePool(count: number, length: number, scratch?: Scratch): StatePool {
  const stride = ROUND * Math.ceil(length / ROUND);
  const kernel = count * stride <= SCRATCH_WORDS && scratch?.kernel<StatesKernel>(binary);
  if (scratch && kernel) {
    const { buffer } = scratch.words.fill(0, 0, count * stride);
    const bytes = 4 * stride;
    return {
      states: Array.from({ length: count }, (_, i) => new Uint32Array(buffer, i * bytes, length)),
      add: (target, source) => kernel.add(target * bytes, source * bytes, bytes),
    };
  }
  const states = Array.from({ length: count }, () => new Uint32Array(length));
  return { states, add: (target, source) => addState(states[target], states[source]) };
}

function addState(target: Uint32Array, source: Uint32Array): void {
  let i = 0;
  for (; i + 4 <= target.length; i += 4) {
    target[i] ^= source[i];
    target[i + 1] ^= source[i + 1];
    target[i + 2] ^= source[i + 2];
    target[i + 3] ^= source[i + 3];
  }
  for (; i < target.length; i++) target[i] ^= source[i];
}
