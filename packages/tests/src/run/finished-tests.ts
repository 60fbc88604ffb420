// Many tests read only so many values, however many there are. When a battery is run on ever longer
// starts of one stream, each of those need be run only once.
import type { StatisticalTest } from '../test.js';
import type { TestReader } from './test-reader.js';

const keyOf = ({ name, setting, reads, blockLength }: StatisticalTest) =>
  [name, setting, reads, blockLength].join();

export class FinishedTests {
  readonly #readers = new Map<string, TestReader>();

  /** Keeps those that have had all that they would read. A cheap test would read on with the others. */
  keep(readers: readonly TestReader[]): void {
    for (const reader of readers) {
      const { test } = reader;
      if (reader.done && !test.cheap && test.reads > 0) this.#readers.set(keyOf(test), reader);
    }
  }

  /** The reader of this test, if it has finished at this very size. */
  readerOf(test: StatisticalTest): TestReader | undefined {
    return this.#readers.get(keyOf(test));
  }
}
