// NumPy's bounded integers: Lemire's method on the halves of outputs, or for a wide range on whole ones.
import type { RandomGenerator } from '@prng/core';
import { alignToOutput, below32 } from '@prng/core/internal';

/** The most halves that are made at a time. They stay in the first-level cache. */
const BATCH = 4080;

/** Below this, halves are quicker drawn one by one. */
const SHORT_BATCH = 48;

/** NumPy takes an output's low half first, and keeps the high one however much else is drawn. */
export class Halves {
  kept: number | undefined;
  private readonly generator: RandomGenerator;

  constructor(generator: RandomGenerator, kept?: number) {
    this.generator = generator;
    this.kept = kept;
  }

  nextUint32(): number {
    const { kept, generator } = this;
    this.kept = undefined;
    if (kept !== undefined) return kept >>> 0;
    alignToOutput(generator);
    this.kept = generator.nextUint32() | 0;
    return generator.nextUint32();
  }

  /** `length` integers from `low`, for a span from 2 to 2^32. */
  integers(low: number, span: number, length: number): number[] {
    const values = new Array<number>(length);
    const words = new Uint32Array(Math.min(length, BATCH));
    let filled = 0;
    while (filled < length) {
      // Each value takes a half at least, so all of these are sure to be used.
      const count = Math.min(length - filled, BATCH) & ~1;
      if (this.kept !== undefined || count < SHORT_BATCH) {
        values[filled++] = low + below32(this, span);
      } else {
        alignToOutput(this.generator);
        const batch = new BatchOfHalves(this.generator.fill(words.subarray(0, count)), this);
        while (batch.at < count) values[filled++] = low + below32(batch, span);
      }
    }
    return values;
  }

  /** An integer below a span of up to 2^64. */
  below(span: bigint): bigint {
    if (span === 1n) return 0n;
    if (span <= 2n ** 32n) return BigInt(below32(this, Number(span)));
    const { generator } = this;
    alignToOutput(generator);
    for (;;) {
      const output = (BigInt(generator.nextUint32()) << 32n) | BigInt(generator.nextUint32());
      const product = output * span;
      const low = BigInt.asUintN(64, product);
      if (low >= span || low >= 2n ** 64n % span) return product >> 64n;
    }
  }
}

/** Words, of which each output's high one comes first, in NumPy's order. After them, `rest` goes on. */
class BatchOfHalves {
  at = 0;
  private readonly words: Uint32Array;
  private readonly rest: Halves;

  constructor(words: Uint32Array, rest: Halves) {
    this.words = words;
    this.rest = rest;
  }

  nextUint32(): number {
    return this.at < this.words.length ? this.words[this.at++ ^ 1] : this.rest.nextUint32();
  }
}
