import type { BatteryResult } from '../results.js';
import type { ExactValues } from '../run/head.js';
import { Run } from '../run/run.js';
import type { TestsOptions } from '../run-tests.js';
import type { Values } from '../input/scale/scale.js';
import { selectTests } from '../selection.js';

/** @deprecated Use `TestsOptions`. */
export type SessionOptions = TestsOptions;

/** Tests values as they are pushed. @deprecated Give `testStream` the values as its batches. */
export class TestSession {
  /** Whether some test would still read values that come once the session is `done`. */
  readonly readsToEnd: boolean;
  readonly #run: Run;
  #result: BatteryResult | undefined;

  constructor({ range, bits, storedBits, ...options }: SessionOptions = {}) {
    this.#run = new Run({ range, bits, storedBits, batches: [], isFinite: true }, options);
    const tests = selectTests(options, { values: 0, levels: 2 ** 32, exactLevels: 2 ** 32 });
    this.readsToEnd = tests.some(({ cheap }) => cheap);
  }

  get done(): boolean {
    return this.#run.hasEnough;
  }

  get count(): number {
    return this.#run.count;
  }

  get sample(): Float64Array {
    return this.#run.sample;
  }

  get kept(): ExactValues | undefined {
    return this.#run.kept;
  }

  /** Takes the next values. Throws once the session has finished. */
  push(chunk: Values): void {
    if (this.#result) {
      throw new RangeError('this session has finished: start another for more values');
    }
    for (const _ of this.#run.take(chunk));
  }

  /** The results on all that was pushed. */
  finish(): BatteryResult {
    this.#run.end();
    this.#result ??= this.#run.judge(this.count).result;
    return this.#result;
  }
}
