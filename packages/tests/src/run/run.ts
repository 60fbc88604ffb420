import { Claims } from './claims.js';
import { SIZING_VALUES } from '../tests/quick-sizes.js';
import {
  type BatteryResult,
  impossibleResult,
  resultsOf,
  summarize,
  type TestResult,
} from '../results.js';
import { declaredRange } from '../input/scale/inference.js';
import { namingOf } from '../values/naming.js';
import { bitsOf } from '../input/scale/reals.js';
import type { Items, Values } from '../input/scale/scale.js';
import { type Selection, selectTests, skipped } from '../selection.js';
import { SAMPLE_WORDS } from '../tests/lanes.js';
import { type Chunk, lengthOf, stretchOfChunk } from '../values/chunk.js';
import { Intake } from '../input/intake.js';
import type { Stream } from '../input/stream.js';
import { FEWEST_VALUES, type Supply } from '../test.js';
import { type ExactValues, Head, PICTURED_VALUES } from './head.js';
import { onsetOf } from './onset.js';
import { checkOptions, type RunOptions } from './options.js';
import { horizonOf, Piecework } from './pieces.js';
import { Reading } from './test-reader.js';

/** A battery's verdict on all that it has read so far. */
export interface Trial {
  result: BatteryResult;
  /** How much of the stream was read in order. */
  values: number;
  bytes: number;
  /** For reals that come in steps: how many bits they have. */
  resolution?: number;
  /** The first values as fractions, for a picture. */
  sample: Float64Array;
  /** The values that `keep` asks for. */
  kept?: ExactValues;
}

/** What a battery that sizes itself reads of a generator on SIMD, in a second or so. */
const MOST_VALUES = 2 ** 27;

/** A gross flaw shows in so many values, whose tests take a few hundredths of a second. */
const GLANCED_AT = 4096;

const MOST_SHUFFLED_ITEMS = 2 ** 22;

/** From here on `standard` takes a noticeable time, and `deep` runs it at every other doubling. */
const STANDARD_IS_SLOW = 2 ** 10;

/**
 * One battery on one stream. A test becomes pieces of work if its values can be had elsewhere: where
 * the stream can be opened at any position, or the test needs only one segment at a time. Any other
 * test reads here, first from the head and then along with the stream.
 */
export class Run {
  readonly #stream: Stream;
  readonly #options: RunOptions;
  readonly #intake: Intake;
  readonly #head = new Head();
  #here: { readings: Reading[]; claims: Claims; sizedFor: number } | undefined;
  #pushed = 0;
  piecework: Piecework | undefined;

  /** Throws if the options are wrong. */
  constructor(stream: Stream, options: RunOptions) {
    checkOptions(options);
    this.#stream = stream;
    this.#options = options;
    this.#intake = new Intake(stream, options);
  }

  get #selection(): Selection {
    const { battery, only, weight, tests, draws = this.#stream.draws } = this.#options;
    return { battery, only, weight, tests, draws };
  }

  /** Whether it has no last length, and gives a verdict at each doubling. */
  get isEndless(): boolean {
    return this.#options.battery === 'deep' && !this.#selection.draws;
  }

  /** Whether its endless tests work on segments. A model's tests read along with the stream instead. */
  get #hasSegments(): boolean {
    return this.isEndless && !this.#intake.isModelled;
  }

  /** How many items each value has. Tests read fewer shuffles than numbers, and fewer are kept. */
  get #width(): number {
    return this.#intake.scale?.model?.width ?? 1;
  }

  get #bytesPerValue(): number {
    const { storedBits, exactLevels = 2 } = this.#intake.scale ?? {};
    return Math.ceil((storedBits ?? Math.log2(exactLevels)) / 8);
  }

  /** The most values that it may test. The head can hold more, since the scale is told from that. */
  get #limit(): number {
    const { limit = Infinity, maxBytes = Infinity } = this.#options;
    return Math.min(limit, Math.floor(maxBytes / this.#bytesPerValue));
  }

  /** How many values the tests should size themselves for, if the stream goes on. */
  get #budget(): number {
    const { cost = 1 } = this.#stream;
    const most = this.#width > 1 ? MOST_SHUFFLED_ITEMS / this.#width : MOST_VALUES / cost;
    return this.#options.limit ?? (most < MOST_VALUES ? Math.floor(most) : Infinity);
  }

  get #readsToEnd(): boolean {
    return this.#stream.isFinite === true && this.#limit === Infinity;
  }

  get #headLength(): number {
    if (this.#width > 1)
      return Math.min(SIZING_VALUES, Math.floor(MOST_SHUFFLED_ITEMS / this.#width));
    const toSize = this.#stream.seek ? PICTURED_VALUES : SIZING_VALUES;
    return Math.max(this.#options.keep ?? 0, this.#hasSegments ? SAMPLE_WORDS : toSize);
  }

  #supply(values: number): Supply {
    const { scale } = this.#intake;
    const { levels = Infinity, exactLevels = 2 ** 32, unusedLowBits, model } = scale ?? {};
    const naming = scale && namingOf(scale, this.#stream.symbols);
    return {
      values,
      levels,
      exactLevels,
      unusedLowBits,
      naming,
      model,
      isStrict: this.#hasSegments,
    };
  }

  /** How many values have been taken. */
  get count(): number {
    return Math.min(this.#intake.count, this.#limit);
  }

  get progress(): number {
    if (this.isEndless) return this.count / this.#limit;
    if (this.#stream.seek) return this.piecework?.progress ?? 0;
    return this.count / Math.min(this.#stream.length ?? MOST_VALUES, this.#budget);
  }

  /** Whether every test has all that it asks for. */
  get hasEnough(): boolean {
    if (this.#intake.scale && this.count === this.#limit) return true;
    if (this.isEndless || this.#head.length < this.#headLength) return this.#intake.isFull;
    const readings = this.#here?.readings ?? [];
    const horizon = horizonOf(readings.map(({ test }) => test));
    return readings.every(({ test, done }) => (test.cheap ? this.count >= horizon : done));
  }

  /** Whether it has no use for more values. */
  get done(): boolean {
    if (this.#intake.impossible) return true;
    const hasUse = this.#stream.isChecked || this.#here?.readings.some(({ done }) => !done);
    return this.hasEnough && !(hasUse && this.#readsToEnd);
  }

  /** Goes on by one segment without reading it, if whoever counts it can make it too. */
  skipsAhead(): boolean {
    const { piecework } = this;
    if (!piecework || !this.#stream.seek?.fillWords || this.count < SAMPLE_WORDS) return false;
    piecework.planSegment(this.#limit - piecework.values);
    this.#intake.count = piecework.values;
    return true;
  }

  /** Takes a batch, and pauses after each of its chunks. Throws a `ValueError` at a bad value. */
  *take(batch: Values | Items | Chunk): Generator<void> {
    for (const chunk of this.#intake.chunksOf(batch)) yield this.#push(chunk);
  }

  #push(whole: Chunk): void {
    if (this.#head.length < this.#headLength) this.#head.push(whole);
    if (this.#pushed === 0) this.#glance();
    this.#handOn(whole);
    if (this.#hasSegments) {
      this.piecework ??= new Piecework(this.#selection, this.#supply(Infinity), this.#stream.seek);
      this.piecework.cutSegments(stretchOfChunk(whole, 0, this.#limit - this.piecework.values));
    } else if (this.#here) {
      const { readings, claims } = this.#here;
      for (const reading of readings) reading.push(whole);
      claims.push(whole);
      claims.adopt(readings, this.#head, this.#pushed);
    } else if (
      !this.#stream.seek &&
      this.#head.length >= Math.min(SIZING_VALUES, this.#headLength)
    ) {
      this.#startHere(this.#selection, this.#budget, this.#head.length);
    }
  }

  #glance(): void {
    const { onEarlyFailures } = this.#options;
    if (!onEarlyFailures || this.isEndless || this.#head.length < GLANCED_AT) return;
    const readings = this.#readHead(this.#selection, GLANCED_AT, GLANCED_AT, () => true);
    const failures = readings
      .flatMap((reading) => resultsOf(reading.test, reading.end()))
      .filter(({ verdict }) => verdict === 'fail');
    if (failures.length > 0) onEarlyFailures(failures);
  }

  /** Gives `onLater` what comes after the values that are kept. */
  #handOn(chunk: Chunk): void {
    const { keep = 0, onKept, onLater } = this.#options;
    const before = this.#pushed;
    this.#pushed += lengthOf(chunk);
    if (!onLater || this.#stream.seek || this.#pushed <= keep) return;
    if (before <= keep) onKept?.(this.kept);
    onLater(stretchOfChunk(chunk, Math.max(0, keep - before), lengthOf(chunk)));
  }

  /** Sizes the tests for so many `values`, and has them read the first `count` of the head. */
  #startHere(selection: Selection, values: number, count: number): void {
    const readings = this.#readHead(selection, values, count);
    const claims = new Claims();
    claims.adopt(readings, this.#head, count);
    this.#here = { readings, claims, sizedFor: values };
  }

  #readHead(
    selection: Selection,
    values: number,
    count: number,
    isWanted?: (name: string) => boolean,
  ): Reading[] {
    const supply = this.#supply(values);
    const bits = bitsOf(supply.levels);
    const tests = selectTests(selection, supply)
      .filter(({ name, needs }) => !isWanted || (isWanted(name) && needs <= count))
      .map((test) =>
        test.bits > bits
          ? skipped(test, `needs ${test.bits} bits of each value, which have ${bits}`)
          : test,
      );
    const goesOn = this.#readsToEnd || (this.isEndless && !this.#hasSegments);
    const cheapReads = goesOn ? Infinity : horizonOf(tests);
    const readings = tests.map(
      (test) => new Reading(test, test.repetitions, test.cheap ? cheapReads : undefined),
    );
    for (const reading of readings) {
      for (const chunk of this.#head.first(count)) reading.push(chunk);
    }
    return readings;
  }

  /** Says that no more values will come. The last pieces are then ready. */
  end(): void {
    const { seek } = this.#stream;
    // A few values tell nothing of their range, unless the tests are someone's own.
    const fewest = this.#options.tests || declaredRange(this.#stream) ? 1 : FEWEST_VALUES;
    for (const chunk of this.#intake.flush(fewest)) this.#push(chunk);
    if (this.#hasSegments) {
      this.piecework?.cutLastSegment();
    } else if (seek) {
      this.piecework = new Piecework(this.#selection, this.#supply(this.#budget), seek);
      this.piecework.cutRepetitions(this.#limit);
    } else if (!this.#here) {
      this.#startHere(this.#selection, this.count, this.count);
    }
  }

  /** The first values as fractions, for a picture. */
  get sample(): Float64Array {
    return this.#head.sample;
  }

  get kept(): ExactValues | undefined {
    const { scale, handful } = this.#intake;
    if (handful && this.#options.keep)
      return { values: handful, range: { min: 0n, max: 2n ** 64n - 1n } };
    return scale && !scale.model ? this.#head.exactly(this.#options.keep ?? 0, scale) : undefined;
  }

  /** For an endless run of a model's tests: whether the length has doubled since a verdict on so many. */
  hasDoubledSince(values = 0): boolean {
    return (
      this.isEndless && !this.#hasSegments && this.#here !== undefined && this.count >= 2 * values
    );
  }

  /** Whether a verdict on so many values has had the benefit of all that the head holds of them. */
  isCurrentAt(values: number): boolean {
    return this.#here?.sizedFor === Math.min(values, SAMPLE_WORDS);
  }

  #failsWithin(length: number, names: string[]): boolean {
    const { seek } = this.#stream;
    const fails = (results: TestResult[]) => results.some(({ verdict }) => verdict === 'fail');
    if (!seek) {
      const readings = this.#readHead(this.#selection, length, length, (name) =>
        names.includes(name),
      );
      return readings.some((reading) => fails(resultsOf(reading.test, reading.end())));
    }
    const supply = this.#supply(length);
    const tests = selectTests(this.#selection, supply).filter(
      ({ name, needs, repetitions }) => names.includes(name) && needs * repetitions <= length,
    );
    const piecework = new Piecework({ tests }, supply, seek);
    piecework.cutRepetitions(length);
    return piecework.ready.some((piece) => {
      piecework.accept(piece, piecework.do(piece));
      return fails(piecework.results());
    });
  }

  #onset(results: TestResult[], values: number): number {
    // `deep` has passed a half or a quarter as many.
    if (this.#hasSegments) return values;
    const failures = results.filter(({ verdict }) => verdict === 'fail');
    const names = failures.map(({ test }) => test);
    const shortest = this.#intake.isModelled ? 2 : FEWEST_VALUES;
    const longest = this.#stream.seek ? Infinity : this.#head.length;
    return onsetOf(failures, shortest, longest, (length) => this.#failsWithin(length, names));
  }

  /** The verdict on the first `values`, whose pieces have all been accepted. */
  judge(values: number, isLast = true): Trial {
    const inPieces = this.piecework?.results() ?? [];
    if (this.#hasSegments && !this.isCurrentAt(values)) {
      const count = Math.min(values, SAMPLE_WORDS);
      const ends =
        isLast || values === this.#limit || inPieces.some(({ verdict }) => verdict === 'fail');
      const isDue = ends || count < STANDARD_IS_SLOW || Math.log2(count) % 2 === 0;
      if (isDue) this.#startHere({ battery: 'standard' }, count, count);
    }
    const { readings = [], claims } = this.#here ?? {};
    const parts = readings.map((reading) =>
      isLast || this.#hasSegments ? reading.end() : reading.soFar,
    );
    claims?.adopt(
      readings,
      this.#head,
      Math.min(values, this.#hasSegments ? SAMPLE_WORDS : Infinity),
    );
    const here = parts.flatMap((part, i) => {
      const repeats = part?.repeats.map((outcomes) =>
        outcomes.map((outcome) => claims?.confirmed(outcome) ?? outcome),
      );
      return part && repeats ? resultsOf(readings[i].test, { ...part, repeats }) : [];
    });
    const { impossible } = this.#intake;
    if (impossible) here.unshift(impossibleResult(impossible));
    const { description, passedOver, explanation, resolution } = this.#intake.scale ?? {};
    const notes = description ? [`The values are taken as ${description}.`] : [];
    const result = {
      ...summarize([...here, ...inPieces], [...notes, ...(this.piecework?.notes ?? [])]),
      ...(passedOver && { passedOver }),
      ...(explanation && { explanation }),
    };
    if (result.verdict === 'fail') result.showsWithin = this.#onset(result.results, values);
    const { sample, kept } = this;
    return { result, values, bytes: values * this.#bytesPerValue, resolution, sample, kept };
  }
}
