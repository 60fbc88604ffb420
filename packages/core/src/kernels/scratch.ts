import { lazyKernel } from './simd.js';

/** The most words that an engine is asked for at a time. They stay in the first-level cache. */
export const BLOCK = 4096;

/** The length of a {@link Scratch} in words. */
export const SCRATCH_WORDS = 65536;

/** WebAssembly counts memory in pages of 64 KiB. */
const PAGE_WORDS = 16384;

/**
 * Memory that an engine is lent for one call. It is always handed over, and never looked up, so it
 * does not matter which copy of this package made it.
 */
export interface Scratch {
  readonly words: Int32Array<ArrayBuffer>;
  /** The first `count` words. */
  first(count: number): Int32Array;
  /** The first `count` pairs of words, as floats. */
  firstFloats(count: number): Float64Array;
  /** The exports of a kernel that works on this memory; `undefined` if SIMD cannot be used. */
  kernel<Exports>(hex: string): Exports | undefined;
}

function newMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: SCRATCH_WORDS / PAGE_WORDS });
  } catch {
    return undefined;
  }
}

function newScratch(): Scratch {
  const memory = newMemory();
  const words = memory ? new Int32Array(memory.buffer) : new Int32Array(SCRATCH_WORDS);
  const kernels = new Map<string, () => unknown>();
  // Making a view costs as much as 200 words do, so the last one of each kind is kept.
  let wordView = words;
  let floatView = new Float64Array(0);
  return {
    words,
    first(count) {
      if (wordView.length !== count) wordView = words.subarray(0, count);
      return wordView;
    },
    firstFloats(count) {
      if (floatView.length !== count) floatView = new Float64Array(words.buffer, 0, count);
      return floatView;
    },
    kernel<Exports>(hex: string) {
      let load = kernels.get(hex);
      if (!load) {
        load = lazyKernel(hex, () => memory);
        kernels.set(hex, load);
      }
      return load() as Exports | undefined;
    },
  };
}

let shared: Scratch | undefined;

/** The one scratch to which an engine's deprecated methods write. */
export function sharedScratch(): Scratch {
  shared ??= newScratch();
  return shared;
}

const idle: Scratch[] = [];

/** Lends `work` a scratch of its own. Any generator that it draws from meanwhile gets another. */
export function withScratch<Result>(work: (scratch: Scratch) => Result): Result {
  const scratch = idle.pop() ?? newScratch();
  try {
    return work(scratch);
  } finally {
    idle.push(scratch);
  }
}
