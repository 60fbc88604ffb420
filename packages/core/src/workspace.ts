import { lazyKernel } from './simd.js';

/** The most words that an engine is asked for at a time. They stay in the first-level cache. */
export const BLOCK = 4096;

/** The length of the workspace in words. */
export const WORKSPACE_WORDS = 65536;

let memory: WebAssembly.Memory | undefined;
let words: Int32Array<ArrayBuffer> | undefined;

/**
 * Scratch memory that all engines and their kernels share. Engines write their output at its
 * start. Nothing in it survives from one call to the next, so a generator owns only its state.
 */
export function workspace(): Int32Array<ArrayBuffer> {
  if (!words) {
    try {
      memory = new WebAssembly.Memory({ initial: WORKSPACE_WORDS / 16384 });
      words = new Int32Array(memory.buffer);
    } catch {
      words = new Int32Array(WORKSPACE_WORDS);
    }
  }
  return words;
}

/** A {@link lazyKernel} whose memory is the workspace. */
export function workspaceKernel<Exports>(hex: string): () => Exports | undefined {
  return lazyKernel(hex, () => workspace() && memory);
}
