// What the schedules of ordered data share: the chunks, the first values, and the sizes of the tests.
import type { OrderedData } from '../input/data.js';
import { type Hypothesis, hasDeclaredRange } from '../input/hypothesis.js';
import { hypothesisText } from '../input/hypothesis-text.js';
import { Intake } from '../input/intake.js';
import { namingOf } from '../input/scale/scale.js';
import type { StreamBatch } from '../input/stream.js';
import { failuresIn, impossibleResult, summarize, type TestResult } from '../results.js';
import type { Selection } from '../selection.js';
import { FEWEST_VALUES, type Supply } from '../test.js';
import { SIZING_VALUES } from '../tests/quick-sizes.js';
import { type Chunk, lengthOf, sliceChunk } from '../values/chunk.js';
import { type ExactValues, Head } from './head.js';
import type { RunOptions } from './options.js';
import type { Trial } from './trial.js';

/** What a battery that sizes itself reads of a generator on SIMD, in a second or so. */
export const MOST_VALUES = 2 ** 27;

const MOST_SHUFFLED_ITEMS = 2 ** 22;

/** The first two looks take these shares of `sizingLength`. For numbers that is 4,096 and 65,536. */
const LOOK_SHARES = [1 / 256, 1 / 16];

/** Ordered data, what is claimed of it, and how to test it. */
export interface Plan {
  readonly data: OrderedData;
  readonly hypothesis: Hypothesis;
  readonly selection: Selection;
  readonly options: RunOptions;
}

/** Turns batches into chunks, and keeps the first of them as the head. */
export class Feed {
  readonly plan: Plan;
  readonly head = new Head();
  readonly #intake: Intake;
  readonly #headValues: number;
  /** How many values have gone out in chunks. */
  given = 0;

  /** The head holds `headValues`, or as many as the options ask to keep. */
  constructor(plan: Plan, headValues: number) {
    this.plan = plan;
    this.#intake = new Intake(plan.data, plan.hypothesis, plan.options.limit);
    this.#headValues = Math.max(plan.options.keep ?? 0, headValues);
  }

  /** How many items each value has. Tests read fewer shuffles than numbers, and fewer are kept. */
  get #width(): number {
    return this.#intake.scale?.model?.width ?? 1;
  }

  get #bytesPerValue(): number {
    const { storedBits, exactLevels = 2 } = this.#intake.scale ?? {};
    return Math.ceil((storedBits ?? Math.log2(exactLevels)) / 8);
  }

  /** The most values that may be tested. The head can hold more, since the scale is told from that. */
  get limit(): number {
    const { limit = Infinity, maxBytes = Infinity } = this.plan.options;
    return Math.min(limit, Math.floor(maxBytes / this.#bytesPerValue));
  }

  /** How many values the tests should size themselves for, if the stream goes on. */
  get budget(): number {
    const { data, options } = this.plan;
    const most = this.#width > 1 ? MOST_SHUFFLED_ITEMS / this.#width : MOST_VALUES / data.cost;
    return options.limit ?? (most < MOST_VALUES ? Math.floor(most) : Infinity);
  }

  /** How many values have been taken. */
  get count(): number {
    return Math.min(this.#intake.count, this.limit);
  }

  /** Whether the limit has been reached, or a value has come that cannot occur. */
  get isFull(): boolean {
    return this.#intake.isFull || (this.#intake.scale !== undefined && this.count === this.limit);
  }

  get readsToEnd(): boolean {
    return this.plan.data.isFinite && this.limit === Infinity;
  }

  /** From so many values on, the tests no longer need to know how many there are. */
  get sizingLength(): number {
    return Math.min(SIZING_VALUES, Math.floor(MOST_SHUFFLED_ITEMS / this.#width));
  }

  get headLength(): number {
    return this.#width === 1 ? this.#headValues : this.sizingLength;
  }

  /** Where the early looks at the head end. There are none once the rest of the values is known to be short. */
  get lookLengths(): number[] {
    if (!this.plan.options.looks || this.isFull) return [];
    const lengths = LOOK_SHARES.map((share) => Math.ceil(share * this.sizingLength));
    return lengths.filter((length) => length <= this.limit / 2);
  }

  get hasHead(): boolean {
    return this.head.length >= this.headLength;
  }

  /** What tests size themselves by, for so many values. */
  supply(values: number): Supply {
    const { scale } = this.#intake;
    const { levels = Infinity, exactLevels = 2 ** 32, unusedLowBits, model } = scale ?? {};
    const naming = scale && namingOf(scale, this.plan.data.symbols);
    const isSigned = scale?.whole && scale.min < 0 && scale.min === -(scale.max + 1);
    return { values, levels, exactLevels, unusedLowBits, isSigned, naming, model };
  }

  /** Throws a `ValueError` at a bad value. */
  *chunksOf(batch: StreamBatch): Generator<Chunk> {
    for (const chunk of this.#intake.chunksOf(batch)) {
      // The first look may end the run, and so comes before anything is done with later values.
      const [cut = Infinity] = this.given === 0 ? this.lookLengths : [];
      yield this.#noted(sliceChunk(chunk, 0, cut));
      if (cut < lengthOf(chunk)) yield this.#noted(sliceChunk(chunk, cut, lengthOf(chunk)));
    }
  }

  /** The values that still wait for their scale, once no more will come. */
  *lastChunks(): Generator<Chunk> {
    const { hypothesis, selection } = this.plan;
    // A few values tell nothing of their range, unless the tests are someone's own.
    const needsNoRange = selection.tests !== undefined || hasDeclaredRange(hypothesis);
    for (const chunk of this.#intake.flush(needsNoRange ? 1 : FEWEST_VALUES)) {
      yield this.#noted(chunk);
    }
  }

  #noted(chunk: Chunk): Chunk {
    if (!this.hasHead) this.head.push(chunk);
    const model = this.#intake.scale?.model;
    if (model && this.given === 0) this.plan.options.onModel?.(model);
    const before = this.given;
    this.given += lengthOf(chunk);
    const { keep = 0, onKept, onLater } = this.plan.options;
    if (onLater && this.given > keep) {
      if (before <= keep) onKept?.(this.kept);
      onLater(sliceChunk(chunk, Math.max(0, keep - before), lengthOf(chunk)));
    }
    return chunk;
  }

  get kept(): ExactValues | undefined {
    const { scale, handful } = this.#intake;
    const { keep = 0 } = this.plan.options;
    if (handful && keep > 0) return { values: handful, range: { min: 0n, max: 2n ** 64n - 1n } };
    return scale && !scale.model ? this.head.exactly(keep, scale) : undefined;
  }

  /** The verdict that these results give on so many values. `onset` says how soon failures show. */
  trial(
    results: TestResult[],
    values: number,
    onset: (failures: TestResult[]) => number,
    moreNotes: string[] = [],
  ): Trial {
    const { impossible, scale } = this.#intake;
    const { description, passedOver, explanation, resolution } = scale ?? {};
    const all = impossible ? [impossibleResult(impossible), ...results] : results;
    const notes = description ? [`The values are taken as ${description}.`] : [];
    const result = {
      ...summarize(all, [...notes, ...moreNotes]),
      ...(passedOver && { passedOver }),
      ...(explanation && { explanation }),
    };
    // Neither an assertion nor a screening says how soon its failure shows.
    const { onlyExact, isScreening } = this.plan.selection;
    if (result.verdict === 'fail' && !onlyExact && !isScreening) {
      result.showsWithin = onset(failuresIn(result.results));
    }
    const bytes = values * this.#bytesPerValue;
    const sample = scale?.model?.makesUniform === false ? new Float64Array(0) : this.head.sample;
    const hypothesis = scale && hypothesisText(this.plan.hypothesis, scale, this.plan.data.symbols);
    return { result, hypothesis, values, bytes, resolution, sample, kept: this.kept };
  }
}
