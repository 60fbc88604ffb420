import type { OrderedData } from '../input/data.js';
import { resolve } from '../input/resolve.js';
import type { BatteryResult } from '../results.js';
import type { ExactValues } from '../run/head.js';
import { checkOptions } from '../run/options.js';
import { planOf } from '../run/schedules/choice.js';
import { OnePass } from '../run/schedules/one-pass.js';
import type { TestsOptions } from '../run-tests.js';
import { selectTests } from '../selection.js';
import type { Values } from '../values/values.js';

/** @deprecated Use `TestsOptions`. */
export type SessionOptions = TestsOptions;

/** Tests values as they are pushed. @deprecated Give `testStream` the values as its batches. */
export class TestSession {
  /** Whether some test would still read values that come once the session is `done`. */
  readonly readsToEnd: boolean;
  readonly #run: OnePass;
  #result: BatteryResult | undefined;

  constructor({ range, bits, storedBits, ...options }: SessionOptions = {}) {
    checkOptions(options);
    const stream = { range, bits, storedBits, batches: [], isFinite: true };
    const { data, hypothesis } = resolve(stream, options);
    this.#run = new OnePass(planOf(data as OrderedData, hypothesis, options));
    const tests = selectTests(options, { values: 0, levels: 2 ** 32, exactLevels: 2 ** 32 });
    this.readsToEnd = tests.some(({ cheap }) => cheap);
  }

  get done(): boolean {
    return this.#run.hasEnough;
  }

  get count(): number {
    return this.#run.feed.count;
  }

  get sample(): Float64Array {
    return this.#run.feed.head.sample;
  }

  get kept(): ExactValues | undefined {
    return this.#run.kept;
  }

  /** Takes the next values. Throws once the session has finished. */
  push(chunk: Values): void {
    if (this.#result) {
      throw new RangeError('this session has finished: start another for more values');
    }
    for (const _ of this.#run.push(chunk));
  }

  /** The results on all that was pushed. */
  finish(): BatteryResult {
    this.#run.end();
    this.#result ??= this.#run.results().result;
    return this.#result;
  }
}
