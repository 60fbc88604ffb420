import type { RandomGenerator } from '@prng/core';
import { type Selection, selectTests } from './batteries.js';
import { ditherer } from './input/dither.js';
import { bitsOf } from './input/inference.js';
import type { Outcome } from './measurement.js';
import { pool } from './pooling.js';
import { type BatteryResult, judge, summarize } from './results.js';
import { checkLimit } from './session.js';
import type { StatisticalTest } from './tally.js';

/** Options for testing one of our generators. */
export interface GeneratorOptions extends Selection {
  /** The most values that a quick test may read, for a slow generator. */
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
}

const chunk = /* @__PURE__ */ new Uint32Array(2 ** 16);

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
  readonly #reseed: GeneratorOptions['reseed'];

  constructor(generator: RandomGenerator, options: GeneratorOptions = {}) {
    this.#generator = generator.clone();
    this.#levels = Number(generator.range.max + 1n);
    this.#reseed = options.reseed;
    this.#tests = selectTests(options, {
      values: checkLimit(options.limit),
      levels: this.#levels,
    });
    this.slices = this.#tests.flatMap(({ repetitions, reads }, test) =>
      Array.from({ length: repetitions }, (_, repetition) => ({ test, repetition, size: reads })),
    );
  }

  /** Does one slice. */
  run({ test: index, repetition }: TestSlice): SliceResult {
    const test = this.#tests[index];
    const rng =
      (test.repetitions > 1 && this.#reseed?.(repetition)) ||
      this.#generator.clone().jump(repetition * test.reads);
    const native = bitsOf(this.#levels) >= test.bits;
    const dither = ditherer(this.#levels);
    const tally = test.start();
    let valuesRead = 0;
    while (!tally.done) {
      if (native) dither(rng.fillScaled(chunk));
      else rng.fill(chunk);
      valuesRead += tally.push(chunk, 0);
    }
    return { outcomes: tally.finish() as Outcome[], valuesRead };
  }

  /** Joins the results of all slices, given in the order of {@link slices}. */
  combine(parts: readonly SliceResult[]): BatteryResult {
    if (parts.length !== this.slices.length) {
      throw new RangeError(`there are ${this.slices.length} slices, and ${parts.length} results`);
    }
    const results = this.#tests.flatMap((test, index) => {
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
