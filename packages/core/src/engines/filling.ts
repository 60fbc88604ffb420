import { fillByBlocks } from '../kernels/copying.js';
import type { BlockEngine } from './block-engine.js';

/** Fills `target` with the results of `nextWord`, or by `makeScaled` with those of `nextScaled`. */
export function fillWithWords(
  engine: BlockEngine,
  target: Uint32Array,
  make = engine.makeWords,
): void {
  fillByBlocks(target, (scratch, count) => {
    make.call(engine, scratch, count);
    return scratch.first(count);
  });
}
