import type { Engine, NativeRange, StateFields } from '../contract/contract.js';
import type { Description } from '../contract/description.js';
import { wordsToFloats } from '../kernels/floats.js';
import { type Scratch, sharedScratch } from '../kernels/scratch.js';

/**
 * The engine of a family that makes words in bulk, and describes itself. Its numbers must follow
 * from its own state alone, since a generator lets it run ahead. Keep that state in ordinary fields:
 * `#private` ones cannot be reached through a Proxy.
 *
 * A single generator needs none of this: see `defineGenerator`.
 */
export abstract class BlockEngine implements Engine {
  abstract readonly range: NativeRange;
  abstract readonly period: bigint | undefined;
  abstract readonly floatSplit: number;
  /** The next native output. */
  abstract nextNative(): bigint;
  /** One native output as a 32-bit binary fraction of its modulus. */
  abstract nextScaled(): number;
  /** 32 uniform bits. */
  abstract nextWord(): number;
  /** Moves on by so many native outputs. */
  abstract jump(steps: bigint): void;
  /** An independent copy. */
  abstract clone(): BlockEngine;
  /** Takes the position of a clone. */
  abstract assign(other: this): void;
  /** The parameters and position. */
  abstract save(): StateFields;
  /** Its step and its output, as plain data. */
  abstract describe(): Description;

  /** Whether a generator should make words ahead of its single draws. */
  get mayRunAhead(): boolean {
    return true;
  }

  /** Puts `count` results of `nextScaled`, at most twice `BLOCK`, at the start of the scratch. */
  abstract makeScaled(scratch: Scratch, count: number): void;

  /** Puts `count` results of `nextWord`, at most `BLOCK`, at the start of the scratch. */
  abstract makeWords(scratch: Scratch, count: number): void;

  /** Gives `count` floats, at most half of `BLOCK`, at the start of the scratch. */
  makeFloats(scratch: Scratch, count: number): Float64Array {
    this.makeWords(scratch, 2 * count);
    return wordsToFloats(scratch, count, this.floatSplit);
  }

  /** @deprecated Use {@link makeScaled}. */
  writeScaled(count: number): void {
    this.makeScaled(sharedScratch(), count);
  }

  /** @deprecated Use {@link makeWords}. */
  writeWords(count: number): void {
    this.makeWords(sharedScratch(), count);
  }
}

/** Not `instanceof`, since the engine may stand on another copy of this package. */
export function isBlockEngine(engine: Engine): engine is BlockEngine {
  return 'makeWords' in engine;
}
