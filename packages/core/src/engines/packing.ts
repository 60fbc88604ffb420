import type { Engine } from '../contract/contract.js';
import type { Scratch } from '../kernels/scratch.js';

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

/** Puts `count` results of {@link packWord} at the start of the scratch. */
export function makePackedWords(
  engine: Engine & { makeScaled(scratch: Scratch, count: number): void },
  bits: number,
  scratch: Scratch,
  count: number,
): void {
  const { words } = scratch;
  if (bits >= 32) {
    engine.makeScaled(scratch, count);
  } else if (bits >= 16) {
    engine.makeScaled(scratch, 2 * count);
    for (let i = 0; i < count; i++) {
      words[i] = (words[2 * i] & 0xffff0000) | (words[2 * i + 1] >>> 16);
    }
  } else {
    for (let i = 0; i < count; i++) words[i] = packWord(engine, bits);
  }
}
