import type { Chunk } from './input/chunk.js';
import type { Outcome } from './measurement.js';
import { pool } from './pooling.js';
import { judge, skip, skipAsShort, type TestResult } from './results.js';
import type { StatisticalTest, Tally } from './tally.js';

/** One test on a stream. Its repetitions take successive stretches. */
export class Run {
  readonly #test: StatisticalTest;
  readonly #repeats: Outcome[][] = [];
  readonly #bits: number;
  #tally: Tally | undefined;
  #read = 0;

  /** The values have so many random leading bits. */
  constructor(test: StatisticalTest, bits: number) {
    this.#test = test;
    this.#bits = bits;
    this.#tally = bits >= test.bits ? test.start() : undefined;
  }

  /** Whether it has all that it asks for. A cheap test still takes whatever else comes. */
  get done(): boolean {
    return !this.#tally || (this.#test.cheap === true && this.#read >= this.#test.reads);
  }

  push(chunk: Chunk): void {
    if (!this.#tally) return;
    const words = this.#test.view?.(chunk) ?? chunk.fractions;
    let at = 0;
    while (this.#tally && at < words.length) {
      at = this.#tally.push(words, at, chunk);
      if (this.#tally.done) this.#endRepetition(this.#tally);
    }
    this.#read += at;
  }

  #endRepetition(tally: Tally): void {
    const outcomes = tally.finish();
    if (outcomes) this.#repeats.push(outcomes);
    this.#tally =
      tally.done && this.#repeats.length < this.#test.repetitions ? this.#test.start() : undefined;
  }

  /** Ends the test. */
  results(): TestResult[] {
    const test = this.#test;
    if (this.#bits < test.bits) {
      return skip(test, `needs ${test.bits} bits of each value, which have ${this.#bits}`);
    }
    if (this.#tally) this.#endRepetition(this.#tally);
    if (this.#repeats.length < test.repetitions) return skipAsShort(test, this.#read);
    return judge(test, pool(this.#repeats), this.#read);
  }
}
