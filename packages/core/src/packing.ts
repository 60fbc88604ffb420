import type { Engine } from './contract.js';
import { workspace } from './workspace.js';

/**
 * A word from outputs that each have `bits` uniform leading bits. It takes as few outputs as
 * will do, and an equal share of the leading bits of each, which are their best.
 */
export function packWord(engine: Engine, bits: number): number {
  if (bits >= 32) return engine.nextScaled();
  const share = Math.ceil(32 / Math.ceil(32 / bits));
  let word = 0;
  for (let filled = 0; filled < 32; filled += share) {
    word |= (engine.nextScaled() & (-1 << (32 - share))) >>> filled;
  }
  return word;
}

/** Writes `count` results of {@link packWord} to the workspace. */
export function writePackedWords(engine: Engine, bits: number, count: number): void {
  const words = workspace();
  if (bits >= 32) {
    engine.writeScaled(count);
  } else if (bits >= 16) {
    engine.writeScaled(2 * count);
    for (let i = 0; i < count; i++) words[i] = (words[2 * i] & -65536) | (words[2 * i + 1] >>> 16);
  } else {
    for (let i = 0; i < count; i++) words[i] = packWord(engine, bits);
  }
}
