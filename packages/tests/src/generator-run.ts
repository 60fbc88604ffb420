import type { RandomGenerator } from '@prng/core';
import { type Selection, selectTests } from './batteries.js';
import { CHUNK_LENGTH, exactLevelsOf, exactReader, fractionReader } from './generator-chunks.js';
import { checkLimit } from './input/intake.js';
import { bitsOf } from './input/reals.js';
import type { Outcome } from './measurement.js';
import { pool } from './pooling.js';
import { type BatteryResult, judge, summarize } from './results.js';
import type { StatisticalTest } from './tally.js';

/** Options for testing one of our generators. */
export interface GeneratorOptions extends Selection {
  /** The most values that a test which sizes itself may read, for a slow generator. */
  limit?: number;
  /** The generator for each repetition, from 0. By default repetitions follow on in one stream. */
  reseed?: (repetition: number) => RandomGenerator;
}

/** One repetition of one test: a piece of work that can be done anywhere, in any order. */
export interface TestSlice {
  test: number;
  repetition: number;
  /** About how many values it reads. */
  size: number;
}

/** What a slice found. It is plain data, fit for `postMessage`. */
export interface SliceResult {
  outcomes: Outcome[];
  valuesRead: number;
  /** The outcomes of the cheap tests that read along with it. */
  guests?: Outcome[][];
}

/**
 * A battery on one generator, as independent slices. Tests read one native output a value, as the
 * papers do; a test that needs more bits than those have reads `nextUint32` instead.
 * The generator itself is not advanced.
 */
export class GeneratorRun {
  readonly slices: readonly TestSlice[];
  readonly #generator: RandomGenerator;
  readonly #tests: readonly StatisticalTest[];
  readonly #levels: number;
  /** The test that reads the most, and the cheap tests that read along with it. */
  readonly #host: number;
  readonly #guests: number[];
  readonly #reseed: GeneratorOptions['reseed'];

  constructor(generator: RandomGenerator, options: GeneratorOptions = {}) {
    this.#generator = generator.clone();
    this.#levels = Number(generator.range.max + 1n);
    this.#reseed = options.reseed;
    this.#tests = selectTests(options, {
      values: checkLimit(options.limit),
      levels: this.#levels,
      exactLevels: exactLevelsOf(generator),
    });
    const tests = this.#tests;
    const longest = tests.reduce((a, b) => (b.reads > a.reads ? b : a), tests[0]);
    // Where exact values are the fractions too, cheap tests read along with the longest test.
    const canShare =
      exactLevelsOf(generator) === 2 ** 32 && this.#levels === 2 ** 32 && !longest?.cheap;
    this.#host = tests.indexOf(longest);
    this.#guests = tests.flatMap(({ cheap }, index) => (cheap && canShare ? [index] : []));
    this.slices = tests
      .flatMap(({ repetitions, reads }, test) =>
        Array.from({ length: repetitions }, (_, repetition) => ({
          test,
          repetition,
          size: reads,
        })),
      )
      .filter(({ test }) => !this.#guests.includes(test));
  }

  /** Does one slice. */
  run({ test: index, repetition, size }: TestSlice): SliceResult {
    const test = this.#tests[index];
    const rng =
      (test.repetitions > 1 && this.#reseed?.(repetition)) ||
      this.#generator.clone().jump(repetition * test.reads);
    const read = test.view
      ? exactReader(rng)
      : fractionReader(rng, bitsOf(this.#levels) >= test.bits);
    const tally = test.start();
    const guests =
      index === this.#host ? this.#guests.map((guest) => this.#tests[guest].start()) : [];
    const most = test.cheap ? size : Number.POSITIVE_INFINITY;
    let valuesRead = 0;
    while (!tally.done && valuesRead < most) {
      const chunk = read(Math.min(CHUNK_LENGTH, most - valuesRead));
      const taken = tally.push(test.view?.(chunk) ?? chunk.fractions, 0, chunk);
      for (const guest of guests) guest.push(chunk.low.subarray(0, taken), 0);
      valuesRead += taken;
    }
    const outcomes = tally.finish() as Outcome[];
    if (guests.length === 0) return { outcomes, valuesRead };
    return { outcomes, valuesRead, guests: guests.map((guest) => guest.finish() as Outcome[]) };
  }

  /** Joins the results of all slices, given in the order of {@link slices}. */
  combine(parts: readonly SliceResult[]): BatteryResult {
    if (parts.length !== this.slices.length) {
      throw new RangeError(`there are ${this.slices.length} slices, and ${parts.length} results`);
    }
    const results = this.#tests.flatMap((test, index) => {
      const host = parts.find(({ guests }) => guests);
      const asGuest = host?.guests?.[this.#guests.indexOf(index)];
      if (host && asGuest) return judge(test, asGuest, host.valuesRead);
      const own = parts.filter((_, i) => this.slices[i].test === index);
      const read = own.reduce((sum, part) => sum + part.valuesRead, 0);
      return judge(test, pool(own.map((part) => part.outcomes)), read);
    });
    const bits = bitsOf(this.#levels);
    const widened = this.#tests.some((test) => test.bits > bits);
    return summarize(
      results,
      widened
        ? [`Outputs have ${bits} bits, so tests that need more read 32-bit words made of several.`]
        : [],
    );
  }
}
