import { integerIn } from '@prng/core/engine';
import { fairBitsOf } from '@prng/core/integers';
import { findCongruence, type RecoveredCongruence } from './congruence.js';
import { type Cycle, findCycle } from './cycle.js';
import { findLagged, type LaggedRecurrence } from './lagged.js';
import { type BitRecurrence, findBitRecurrences, valuesForDegree } from './linear.js';
import { circleOf, jumpsAbout, type SampleOptions, sampleOf } from './sample.js';

/** Options of {@link findRecurrences}. */
export interface RecurrenceOptions extends SampleOptions {
  /** The highest degree of a linear recurrence, at most 500,000; 20,000 by default. */
  maxDegree?: number;
  /** Leaves out the search for a congruence, which takes as long for few values as for many. */
  skipsCongruence?: boolean;
}

/** What some numbers were found to follow. */
export interface Recurrences {
  cycle: Cycle | null;
  congruence: RecoveredCongruence | null;
  lagged: LaggedRecurrence | null;
  /** By rising degree. */
  linear: BitRecurrence[];
  /** How many bit positions were examined for those. */
  wordBits: number;
}

const DEFAULT_DEGREE = 20_000;
const HIGHEST_DEGREE = 500_000;
const LONGEST_LAG = 2000;

function checkedDegree({ maxDegree = DEFAULT_DEGREE }: RecurrenceOptions): number {
  return integerIn(maxDegree, 'the highest degree', 1, HIGHEST_DEGREE);
}

/**
 * How many values {@link findRecurrences} can make use of. Throws if the degree is out of range.
 * @internal
 */
export function valuesForRecurrences(options: RecurrenceOptions = {}): number {
  return valuesForDegree(Math.max(DEFAULT_DEGREE, checkedDegree(options)));
}

/**
 * Works out what kind of generator made some numbers. Each find is proposed on some of them and
 * confirmed on others, so that a perfect source gives one less than once in 10^10 calls. A congruence
 * is confirmed on the first 1,000 to 4,096; `inspect` of @prng/verdict follows it through the rest.
 * Throws at a value outside the range.
 *
 * @example
 * const { congruence } = findRecurrences(java(1).fill(new Uint32Array(700)), { bits: 32 });
 * congruence.multiplier; // 25214903917n
 */
export function findRecurrences(
  values: ArrayLike<number | bigint>,
  options: RecurrenceOptions = {},
): Recurrences {
  const maxDegree = checkedDegree(options);
  const all = sampleOf(values, options);
  const cycle = findCycle(all);
  // Values that merely come again confirm nothing.
  const sample = cycle
    ? { ...all, places: all.places.subarray(0, cycle.start + cycle.length) }
    : all;
  const circle = circleOf(sample);
  const jumps = jumpsAbout(circle);
  const lagged = jumps ? findLagged(circle, LONGEST_LAG) : null;
  const congruence = options.skipsCongruence ? null : findCongruence(sample, circle);
  return {
    cycle,
    // A short lagged sum is a relation too, and is the better account of it.
    congruence: lagged && !congruence?.model ? null : congruence,
    lagged,
    linear: jumps ? findBitRecurrences(sample, maxDegree) : [],
    wordBits: fairBitsOf(Number(sample.levels)),
  };
}
