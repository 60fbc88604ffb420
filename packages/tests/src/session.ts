import { integerIn, requireLittleEndian } from '@prng/core/engine';
import { type Selection, selectTests } from './batteries.js';
import { ditherer } from './input/dither.js';
import {
  bitsOf,
  declaredRange,
  inferScale,
  type RangeOptions,
  SAMPLE_VALUES,
} from './input/inference.js';
import { asNumbers, type Scale, toWords, type Values } from './input/scale.js';
import type { Outcome } from './measurement.js';
import { pool } from './pooling.js';
import { SIZING_VALUES } from './quick.js';
import {
  type BatteryResult,
  judge,
  skip,
  skipAsShort,
  summarize,
  type TestResult,
} from './results.js';
import type { StatisticalTest, Tally } from './tally.js';

/** Options of a {@link TestSession}. */
export interface SessionOptions extends Selection, RangeOptions {
  /** The width of the words that hold the values, if they do not come in a typed array of it. */
  storedBits?: number;
  /** The most values to take. Any that follow are passed over. */
  limit?: number;
}

/** A limit on the values read, which is `Infinity` if there is none. */
export function checkLimit(limit = Number.POSITIVE_INFINITY): number {
  if (limit === Number.POSITIVE_INFINITY) return limit;
  return integerIn(limit, 'the limit', 0, Number.MAX_SAFE_INTEGER);
}

/** One test on a stream. Its repetitions take successive stretches. */
class Run {
  readonly #test: StatisticalTest;
  readonly #repeats: Outcome[][] = [];
  readonly #bits: number;
  #tally: Tally | undefined;
  #read = 0;

  constructor(test: StatisticalTest, bits: number) {
    this.#test = test;
    this.#bits = bits;
    this.#tally = bits >= test.bits ? test.start() : undefined;
  }

  get done(): boolean {
    return !this.#tally;
  }

  push(words: Uint32Array): void {
    let at = 0;
    while (this.#tally && at < words.length) {
      at = this.#tally.push(words, at);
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

  results(): TestResult[] {
    const test = this.#test;
    if (this.#bits < test.bits)
      return skip(test, `needs ${test.bits} bits of each value, which have ${this.#bits}`);
    if (this.#tally) this.#endRepetition(this.#tally);
    if (this.#repeats.length < test.repetitions) return skipAsShort(test, this.#read);
    return judge(test, pool(this.#repeats), this.#read);
  }
}

/**
 * Tests values as they arrive, in one pass and bounded memory. Every test starts at the first
 * value, none is ever read twice by one test, and how the stream is cut into chunks does not matter.
 */
export class TestSession {
  readonly #options: SessionOptions;
  #storedBits: number | undefined;
  /** The first values wait here until their scale is known, and then as words until the sizes are. */
  readonly #sample = new Float64Array(SAMPLE_VALUES);
  #words = new Uint32Array(0);
  #scale: Scale | undefined;
  #dither: ((words: Uint32Array) => void) | undefined;
  #runs: Run[] | undefined;
  #firstFractions = new Float64Array(0);
  #count = 0;
  readonly #limit: number;

  /** Throws on an unknown battery or test, or an empty range. */
  constructor(options: SessionOptions = {}) {
    requireLittleEndian();
    this.#limit = checkLimit(options.limit);
    selectTests(options, { values: 0, levels: 2 });
    declaredRange(options);
    this.#options = options;
    this.#storedBits = options.storedBits;
  }

  /** Whether every test has all that it can use. Later values are only checked against the range. */
  get done(): boolean {
    return this.#count === this.#limit || (this.#runs?.every((run) => run.done) ?? false);
  }

  /** How many values have been pushed. */
  get count(): number {
    return this.#count;
  }

  /** The first few thousand values as fractions, for a picture, once their scale is known. */
  get sample(): Float64Array {
    return this.#firstFractions;
  }

  /** Takes the next values. Throws a `ValueError` at one that is no number, or out of range. */
  push(chunk: Values): void {
    const kind = /^(?:Big)?(?:Uint|Int)(\d+)/.exec(Object(chunk)[Symbol.toStringTag]);
    if (kind) this.#storedBits ??= Number(kind[1]);
    const values = asNumbers(chunk, this.#count, this.#limit - this.#count) as Float64Array;
    for (let at = 0; at < values.length; ) {
      const piece = values.subarray(at, at + SAMPLE_VALUES - (this.#count % SAMPLE_VALUES));
      if (this.#scale) this.#convert(piece, this.#count);
      else this.#sample.set(piece, this.#count);
      at += piece.length;
      this.#count += piece.length;
      if (this.#count === SAMPLE_VALUES) this.#chooseScale();
      if (this.#count === SIZING_VALUES) this.#start(Number.POSITIVE_INFINITY);
    }
  }

  #chooseScale(): void {
    const sample = this.#sample.subarray(0, this.#count);
    this.#scale = inferScale(sample, this.#options, this.#storedBits);
    this.#words = new Uint32Array(this.#count < SAMPLE_VALUES ? this.#count : SIZING_VALUES);
    this.#dither = ditherer(this.#scale.levels);
    this.#convert(sample, 0);
    const first = this.#words.subarray(0, Math.min(this.#count, 8192));
    this.#firstFractions = Float64Array.from(first, (word) => word / 2 ** 32);
  }

  #convert(values: ArrayLike<number>, offset: number): void {
    const start = this.#runs ? 0 : offset;
    const words = this.#words.subarray(start, start + values.length);
    toWords(values, this.#scale as Scale, words, offset);
    this.#dither?.(words);
    for (const run of this.#runs ?? []) run.push(words);
  }

  #start(values: number): Run[] {
    const levels = this.#scale?.levels ?? Number.POSITIVE_INFINITY;
    this.#runs = selectTests(this.#options, { values, levels }).map(
      (test) => new Run(test, bitsOf(levels)),
    );
    for (const run of this.#runs) run.push(this.#words.subarray(0, this.#count));
    return this.#runs;
  }

  /** Ends the stream. What the data could not support is skipped, with the reason. */
  finish(): BatteryResult {
    // Too few values tell nothing of their range, and no battery takes so few.
    const enough = this.#count >= (this.#options.tests || declaredRange(this.#options) ? 1 : 100);
    if (!this.#scale && enough) this.#chooseScale();
    const results = (this.#runs ?? this.#start(this.#count)).flatMap((run) => run.results());
    return summarize(
      results,
      this.#scale ? [`The values are taken as ${this.#scale.description}.`] : [],
    );
  }
}
