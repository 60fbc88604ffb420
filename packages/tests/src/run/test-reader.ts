import type { Part, StatisticalTest, Tally } from '../test.js';
import type { Chunk } from '../values/chunk.js';

/** One test on one part of a stream. Its repetitions follow on from each other. */
export class TestReader {
  readonly test: StatisticalTest;
  readonly #repetitions: number;
  readonly #part: Part = { repeats: [], valuesRead: 0 };
  #tally: Tally | undefined;

  /** `most` tells a test that only counts how much to read. */
  constructor(test: StatisticalTest, repetitions: number, most?: number) {
    this.test = test;
    this.#repetitions = repetitions;
    this.#tally = test.start(most);
  }

  get done(): boolean {
    return !this.#tally;
  }

  push(chunk: Chunk): void {
    if (!this.#tally) return;
    const words = this.test.view?.(chunk) ?? chunk.fractions;
    let at = 0;
    while (this.#tally && at < words.length) {
      at = this.#tally.push(words, at, chunk);
      if (this.#tally.done) this.#endRepetition(this.#tally);
    }
    this.#part.valuesRead += at;
  }

  #endRepetition(tally: Tally): void {
    const { repeats } = this.#part;
    const outcomes = this.test.share ? undefined : tally.finish();
    if (outcomes) repeats.push(outcomes);
    if (this.test.share) this.#part.counts = tally.counts;
    const goesOn = outcomes && tally.done && repeats.length < this.#repetitions;
    this.#tally = goesOn ? this.test.start() : undefined;
  }

  /** What it has found so far. Only a cheap test can tell that before it has ended. */
  get soFar(): Part | undefined {
    if (!this.#tally) return this.end();
    const outcomes = this.test.cheap && this.#tally.finish();
    return outcomes ? { ...this.#part, repeats: [outcomes] } : undefined;
  }

  end(): Part {
    if (this.#tally) this.#endRepetition(this.#tally);
    this.#part.valuesRead -= this.#part.valuesRead % (this.test.blockLength ?? 1);
    return this.#part;
  }
}
