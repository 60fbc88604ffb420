import { type Selection, selectTests } from './batteries.js';
import { type Chunk, copyOf } from './input/chunk.js';
import type { ExactValues } from './input/first-values.js';
import { declaredRange } from './input/inference.js';
import { Intake, type IntakeOptions } from './input/intake.js';
import { bitsOf } from './input/reals.js';
import type { Scale, Values } from './input/scale.js';
import { SIZING_VALUES } from './quick.js';
import { type BatteryResult, summarize } from './results.js';
import { Run } from './run.js';
import { FEWEST_VALUES } from './tally.js';

/** Options of a {@link TestSession}. */
export interface SessionOptions extends Selection, IntakeOptions {}

/** Runs a battery on chunks. The first of them wait until it is known how to size the tests. */
export class ChunkRun {
  readonly #selection: Selection;
  #waiting: Chunk[] = [];
  #runs: Run[] | undefined;
  #count = 0;

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  get done(): boolean {
    return this.#runs?.every((run) => run.done) ?? false;
  }

  push(chunk: Chunk, scale: Scale): void {
    this.#count += chunk.fractions.length;
    if (this.#runs) {
      for (const run of this.#runs) run.push(chunk);
      return;
    }
    this.#waiting.push(copyOf(chunk));
    if (this.#count >= SIZING_VALUES) this.#start(Number.POSITIVE_INFINITY, scale);
  }

  #start(values: number, scale?: Scale): Run[] {
    const { levels = Number.POSITIVE_INFINITY, exactLevels = 2 ** 32, unusedLowBits } = scale ?? {};
    const tests = selectTests(this.#selection, { values, levels, exactLevels, unusedLowBits });
    const runs = tests.map((test) => new Run(test, bitsOf(levels)));
    for (const run of runs) for (const chunk of this.#waiting) run.push(chunk);
    this.#waiting = [];
    this.#runs = runs;
    return runs;
  }

  finish(scale?: Scale): BatteryResult {
    const results = (this.#runs ?? this.#start(this.#count, scale)).flatMap((run) => run.results());
    const notes = scale ? [`The values are taken as ${scale.description}.`] : [];
    return {
      ...summarize(results, notes),
      ...(scale?.passedOver && { passedOver: scale.passedOver }),
      ...(scale?.explanation && { explanation: scale.explanation }),
    };
  }
}

/**
 * Tests values as they arrive, in one pass and bounded memory. Every test starts at the first
 * value, none is ever read twice by one test, and how the stream is cut into chunks does not matter.
 */
export class TestSession {
  /** Whether some test would still read values that come once the session is `done`. */
  readonly readsToEnd: boolean;
  readonly #intake: Intake;
  readonly #run: ChunkRun;
  readonly #fewest: number;
  #result: BatteryResult | undefined;

  /** Throws on an unknown battery or test, or an empty range. */
  constructor(options: SessionOptions = {}) {
    const tests = selectTests(options, { values: 0, levels: 2 ** 32, exactLevels: 2 ** 32 });
    this.readsToEnd = tests.some(({ cheap }) => cheap);
    this.#run = new ChunkRun(options);
    this.#intake = new Intake(options, (chunk, scale) => this.#run.push(chunk, scale));
    this.#fewest = options.tests || declaredRange(options) ? 1 : FEWEST_VALUES;
  }

  /** Whether every test has all that it asks for. The cheap ones still read what comes after. */
  get done(): boolean {
    return this.#intake.full || (this.#run.done && this.#intake.hasKeptAll);
  }

  /** How many values have been taken. */
  get count(): number {
    return this.#intake.count;
  }

  /** The first few thousand values as fractions, for a picture, once their scale is known. */
  get sample(): Float64Array {
    return this.#intake.sample;
  }

  /** The values that `keep` asks for, once their scale is known. */
  get kept(): ExactValues | undefined {
    return this.#intake.kept;
  }

  /**
   * Takes the next values. Throws a `ValueError` at one that is no number, or out of range, and a
   * `RangeError` once the session has finished.
   */
  push(chunk: Values): void {
    if (this.#result)
      throw new RangeError('this session has finished: start another for more values');
    this.#intake.push(chunk);
  }

  /** Ends the stream. What the data could not support is skipped, with the reason. */
  finish(): BatteryResult {
    if (this.count >= this.#fewest) this.#intake.flush();
    this.#result ??= this.#run.finish(this.#intake.scale);
    return this.#result;
  }
}
