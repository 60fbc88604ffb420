// The first values of a log, and what it takes to give them.
import type { Integer } from '@prng/core';
import { Printing } from './printing.js';

/** A number, unless it is an integer that is too large for one. */
export type Value = number | bigint;

export const narrowed = (value: Value): Value =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;

export interface Range {
  min: Integer;
  max: Integer;
}

export class Log {
  readonly values: readonly Value[];
  readonly least: Value;
  readonly greatest: Value;
  /** The range that was stated. */
  readonly range: Range | undefined;
  /** For reals; `undefined` for integers. */
  readonly printing: Printing | undefined;

  /** There must be a value. `extremes` are the least and the greatest of a longer log that these begin. */
  constructor(values: readonly Value[], range?: Range, extremes = values) {
    this.values = values;
    this.range = range;
    this.least = extremes.reduce((a, b) => (b < a ? b : a));
    this.greatest = extremes.reduce((a, b) => (b > a ? b : a));
    const hasReals = values.some((value) => !Number.isInteger(Number(value)));
    this.printing = hasReals ? new Printing(values.map(Number)) : undefined;
  }

  /** Why no origin is sought for it, if none is. */
  get obstacle(): string | undefined {
    if (this.least === this.greatest) return 'the values are all the same';
    const isInUnitInterval = this.least >= 0 && this.greatest <= 1;
    return this.printing && !isInUnitInterval ? 'reals are traced only from 0 to 1' : undefined;
  }

  /** The ways of printing in which anything may yet give the log. For integers there is one. */
  get ways(): number {
    return this.printing?.ways ?? 1;
  }

  /** The ways in which `made` would stand in the log as `value`; 0 if in none. */
  waysOf(made: Value, value: Value): number {
    return this.printing
      ? this.printing.waysOf(made as number, Number(value))
      : Number(made === value);
  }

  /** The ways in which the results of `draw` give all these values. It stops at the first that they do not. */
  fit<Source>(draw: (source: Source) => Value, source: Source): number {
    const { values } = this;
    let { ways } = this;
    for (let i = 0; ways !== 0 && i < values.length; i++)
      ways &= this.waysOf(draw(source), values[i]);
    return ways;
  }

  /**
   * The logarithm to base 10 of the probability that uniform draws among so many levels give these values.
   * A real stands for all the levels that would be printed as it, in any of the ways.
   */
  logProbability(levels: number, values = this.values): number {
    const { printing } = this;
    if (!printing) return -values.length * Math.log10(levels);
    const logOf = (value: Value) => Math.log10(printing.widthOf(Number(value)) + 1 / levels);
    return values.reduce<number>((sum, value) => sum + logOf(value), Math.log10(3));
  }

  /**
   * The same for its different values alone. Algebra fits a state to the log, and to repeats such as a
   * run of zeros it could fit one far more often than chance does.
   */
  logProbabilityOfDistinct(levels: number): number {
    this.#distinct ??= [...new Set(this.values)];
    return this.logProbability(levels, this.#distinct);
  }

  #distinct: Value[] | undefined;
}
