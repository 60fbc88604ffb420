// Arrays of variates take a generator's words by the batch. A batch is never longer than the variates
// still to come are sure to use, so the generator ends where single draws would have left it.
import type { NumberArray } from '../arguments/array-kinds.js';
import type { RandomSource } from '../contract/contract.js';
import { type BlockEngine, isBlockEngine } from '../engines/block-engine.js';
import { RandomGenerator, SHORT_FILL } from '../generator/generator.js';
import { copyOut } from '../kernels/copying.js';
import { toFloat } from '../kernels/floats.js';
import type { Scratch } from '../kernels/scratch.js';
import { type Randomness, sourceOf } from './source.js';

/** The source's engine at its true position, if it makes words in bulk and `length` values repay that. */
export function engineFor(source: Randomness, length: number): BlockEngine | undefined {
  const generator = sourceOf(source) as RandomGenerator;
  // Whoever has put draws of their own in place of ours, as a subclass or a spy does, must be asked.
  const { nextUint32, nextFloat } = RandomGenerator.prototype;
  const isPlain = generator.nextUint32 === nextUint32 && generator.nextFloat === nextFloat;
  if (length < SHORT_FILL || !isPlain || !isBlockEngine(generator.source)) return undefined;
  return generator.rewind() as BlockEngine;
}

/** A batch of words as a source. A variate that needs more than it holds gets them from the engine. */
export class Batch implements RandomSource {
  /** The next word, and the end of the batch. */
  at = 0;
  end = 0;
  readonly words: Int32Array;
  private readonly engine: BlockEngine;

  constructor(words: Int32Array, engine: BlockEngine) {
    this.words = words;
    this.engine = engine;
  }

  /** Makes the next `count` words, in the scratch whose words these are. */
  renew(scratch: Scratch, count: number): void {
    this.engine.makeWords(scratch, count);
    this.at = 0;
    this.end = count;
  }

  nextUint32(): number {
    return (this.at < this.end ? this.words[this.at++] : this.engine.nextWord()) >>> 0;
  }

  nextFloat(): number {
    return toFloat(this.nextUint32(), this.nextUint32(), this.engine.floatSplit);
  }
}

export function copyInto(target: NumberArray, at: number, values: Int32Array | Float64Array): void {
  if (ArrayBuffer.isView(target)) copyOut(values, target as Float64Array, at);
  else for (let i = 0; i < values.length; i++) target[at + i] = values[i];
}
