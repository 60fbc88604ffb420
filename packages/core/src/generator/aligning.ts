import type { StepEngine } from '../engines/step-engine.js';
import type { RandomGenerator } from './generator.js';

/**
 * For a defined generator of 64 bits: drops the second word of an output whose first has been drawn, as
 * `nextNative` does, but keeps the block. A block has an even length, and the engine stands at its end.
 * @internal
 */
export function alignToOutput(rng: RandomGenerator): void {
  const endsWithinOutput = (rng.source as StepEngine).lowHalf !== undefined;
  if (endsWithinOutput !== (rng.cursor % 2 === 1)) rng.nextUint32();
}
