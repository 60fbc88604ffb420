import type { RandomGenerator } from '@prng/core';
import type { OrderedData } from '../input/data.js';
import { generatorStream } from '../input/generator.js';
import { resolve } from '../input/resolve.js';
import type { Outcome } from '../measurement.js';
import type { BatteryResult } from '../results.js';
import { checkOptions } from '../run/options.js';
import type { Piece, Piecework } from '../run/pieces.js';
import { planOf } from '../run/schedules/choice.js';
import { Repetitions } from '../run/schedules/repetitions.js';
import type { TestsOptions } from '../run-tests.js';

/** @deprecated Use `TestsOptions`. */
export type GeneratorOptions = TestsOptions;

/** One repetition of one test, which reads about `size` values. @deprecated Use `Piece`. */
export interface TestSlice {
  test: number;
  repetition: number;
  size: number;
}

/** What a slice found. @deprecated Use `Part`. */
export interface SliceResult {
  outcomes: Outcome[];
  valuesRead: number;
}

/** A battery on one generator, as independent slices. @deprecated Give `testStream` an `executor`. */
export class GeneratorRun {
  readonly slices: readonly TestSlice[];
  readonly #newSchedule: () => Repetitions;
  readonly #work: Piecework;
  readonly #pieces: Piece[];

  constructor(generator: RandomGenerator, options: GeneratorOptions = {}) {
    const stream = generatorStream(generator, options);
    checkOptions(options);
    const { data, hypothesis } = resolve(stream, options);
    const plan = planOf(data as OrderedData, hypothesis, options);
    this.#newSchedule = () => new Repetitions(plan, stream.seek);
    const schedule = this.#newSchedule();
    schedule.end();
    this.#work = schedule.piecework;
    this.#pieces = schedule.takeReady().map(({ piece }) => piece);
    this.slices = this.#work.tests.flatMap(({ repetitions, reads: size }, test) =>
      Array.from({ length: repetitions }, (_, repetition) => ({ test, repetition, size })),
    );
  }

  #pieceOf({ test, repetition }: TestSlice): Piece {
    const whole = this.#pieces.find(
      (piece) => piece.repetition === repetition && piece.tests.includes(test),
    );
    return { ...(whole as Piece), tests: [test] };
  }

  /** Does one slice. */
  run(slice: TestSlice): SliceResult {
    const [{ repeats, valuesRead }] = this.#work.do(this.#pieceOf(slice));
    return { outcomes: repeats.flat(), valuesRead };
  }

  /** Joins the results of all slices, given in the order of {@link slices}. */
  combine(results: readonly SliceResult[]): BatteryResult {
    if (results.length !== this.slices.length) {
      throw new RangeError(`there are ${this.slices.length} slices, and ${results.length} results`);
    }
    const schedule = this.#newSchedule();
    results.forEach(({ outcomes, valuesRead }, i) => {
      const repeats = outcomes.length > 0 ? [outcomes] : [];
      schedule.accept(this.#pieceOf(this.slices[i]), [{ repeats, valuesRead }]);
    });
    return schedule.results().result;
  }
}
