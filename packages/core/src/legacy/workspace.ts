// The one shared memory of the first engines. Generators no longer read it.

import type { Engine } from '../contract/contract.js';
import { packWord } from '../engines/packing.js';
import { SCRATCH_WORDS, sharedScratch } from '../kernels/scratch.js';

/**
 * The length of the workspace in words.
 * @deprecated Use `SCRATCH_WORDS`.
 */
export const WORKSPACE_WORDS = SCRATCH_WORDS;

/**
 * The memory at whose start an engine's `writeWords` and `writeScaled` put their output.
 * @deprecated Each copy of this package has its own. A `BlockEngine` is handed a `Scratch` instead.
 */
export function workspace(): Int32Array<ArrayBuffer> {
  return sharedScratch().words;
}

/**
 * A `lazyKernel` whose memory is the workspace.
 * @deprecated Use `Scratch.kernel`.
 */
export function workspaceKernel<Exports>(hex: string): () => Exports | undefined {
  return () => sharedScratch().kernel<Exports>(hex);
}

/**
 * Writes `count` results of {@link packWord} to the workspace.
 * @deprecated Use `makePackedWords`.
 */
export function writePackedWords(engine: Engine, bits: number, count: number): void {
  workspace().set(Int32Array.from({ length: count }, () => packWord(engine, bits)));
}
