import type { NumberArray } from '../arguments/array-kinds.js';
import type { BlockEngine } from '../engines/block-engine.js';
import { binary } from '../generated/integers.js';
import { STRIDE } from '../kernels/copying.js';
import { withScratch } from '../kernels/scratch.js';
import { Batch, copyInto } from './batches.js';
import { uniformInt } from './uniform.js';

interface IntegerKernel {
  integers(count: number, span: number, least: number): number;
}

/** Fills `target` with what `uniformInt` gives, for a range that has been checked. */
export function fillIntegersByBatches(
  engine: BlockEngine,
  target: NumberArray,
  min: number,
  max: number,
): void {
  const span = max - min + 1;
  const fitsLanes = min >= -(2 ** 31) && max < 2 ** 31 && span < 2 ** 32;
  withScratch((scratch) => {
    const kernel = fitsLanes ? scratch.kernel<IntegerKernel>(binary) : undefined;
    const batch = new Batch(scratch.words, engine);
    for (let filled = 0; filled < target.length; ) {
      batch.renew(scratch, Math.min(STRIDE, target.length - filled));
      batch.at = kernel?.integers(batch.end, span, min) ?? 0;
      copyInto(target, filled, scratch.first(batch.at));
      filled += batch.at;
      while (batch.at < batch.end) target[filled++] = uniformInt(batch, min, max);
    }
  });
}
