import type { NumberArray } from '../arguments/array-kinds.js';
import type { BlockEngine } from '../engines/block-engine.js';
import { binary } from '../generated/ziggurat.js';
import { STRIDE } from '../kernels/copying.js';
import { withScratch } from '../kernels/scratch.js';
import { Batch, copyInto, engineFor } from './batches.js';
import type { Randomness } from './source.js';
import { drawFrom, type Ziggurat } from './ziggurat.js';

interface ZigguratKernel {
  variates(end: number, split: number): void;
}

// What the kernel finds after a batch of `BLOCK` words. Bundlers would keep a sum even where it is unused.
const NEXT_TRY = 4096;
const NEXT_VARIATE = 4097;
const TABLES_AT = 4098;

/** The tables in the kernel's order, as words. */
function tablesOf({ widths, slacks, steps, limits }: Ziggurat): Int32Array[] {
  return [widths, slacks, steps, limits].map(({ buffer }) => new Int32Array(buffer));
}

/** A try at an edge takes a float, which a batch of words cannot give if the engine's floats are its own. */
export function zigguratEngineFor(source: Randomness, length: number): BlockEngine | undefined {
  const engine = engineFor(source, length);
  return engine && 'nextFloat' in engine ? undefined : engine;
}

/** Fills `target` with what `drawFrom` gives, after `adjust` has changed each batch in place. */
export function fillZigguratByBatches(
  engine: BlockEngine,
  target: NumberArray,
  ziggurat: Ziggurat,
  adjust: (variates: Float64Array, count: number) => void,
): void {
  const tables = tablesOf(ziggurat);
  withScratch((scratch) => {
    const kernel = scratch.kernel<ZigguratKernel>(binary);
    const { words } = scratch;
    const floats = new Float64Array(words.buffer);
    const batch = new Batch(words, engine);
    for (let filled = 0; filled < target.length; ) {
      batch.renew(scratch, Math.min(STRIDE, 2 * (target.length - filled)));
      let at = TABLES_AT;
      for (const table of tables) {
        words.set(table, at);
        at += table.length;
      }
      // Each variate takes the place of words that have been used.
      let count = 0;
      while (batch.at < batch.end) {
        if (kernel) {
          words[NEXT_TRY] = 4 * batch.at;
          words[NEXT_VARIATE] = 8 * count;
          kernel.variates(4 * batch.end, engine.floatSplit);
          batch.at = words[NEXT_TRY] >> 2;
          count = words[NEXT_VARIATE] >> 3;
        }
        floats[count++] = drawFrom(batch, ziggurat);
      }
      adjust(floats, count);
      copyInto(target, filled, floats.subarray(0, count));
      filled += count;
    }
  });
}
