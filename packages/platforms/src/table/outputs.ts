import type { RandomGenerator } from '@prng/core';
import type { OutputSource, Seeding } from './platform.js';

/** So many outputs refute nearly every seed, even for a coin. */
const FIRST = 20;

const BLOCK = 256;

/**
 * The outputs of one seed after another. The whole generator is started only if the first are not enough.
 * @internal
 */
export class Outputs implements OutputSource {
  private readonly seeding: Seeding;
  private readonly first = new Uint32Array(FIRST);
  private words: Uint32Array = this.first;
  private at = 0;
  private seed = 0;
  private generator: RandomGenerator | undefined;

  constructor(seeding: Seeding) {
    this.seeding = seeding;
  }

  /** Goes to the start of this seed's stream. */
  start(seed: number): this {
    this.seed = seed;
    this.seeding.firstOutputs(seed, this.first);
    this.rewind();
    return this;
  }

  rewind(): void {
    this.words = this.first;
    this.at = 0;
    this.generator = undefined;
  }

  private renew(): void {
    this.at = this.generator ? 0 : FIRST;
    this.generator ??= this.seeding.start(this.seed);
    this.words = outputsOf(this.generator, new Uint32Array(BLOCK));
  }

  next(): number {
    if (this.at === this.words.length) this.renew();
    return this.words[this.at++];
  }

  nextLowFirst(): number {
    if (this.at === this.words.length) this.renew();
    return this.words[this.at++ ^ 1];
  }
}

/** Fills `outputs` with a generator's next ones, as an `OutputSource` gives them. */
function outputsOf(generator: RandomGenerator, outputs: Uint32Array): Uint32Array {
  const isNarrow = generator.range.max < 2n ** 31n;
  return isNarrow
    ? generator.fillScaled(outputs).map((word) => word >>> 1)
    : generator.fill(outputs);
}
