import type { BatteryResult, ExactValues, SegmentPool, Selection } from '@prng/tests';
import type { SliceRunner, TestJob } from './job.js';

/** Which tests to run, on how much, and where. */
export interface TestOptions extends Omit<Selection, 'tests'> {
  /** The most values to read, where the battery sizes itself. A slow generator has a default. */
  limit?: number;
  /** For the deep battery: the most bytes to read. */
  maxBytes?: number;
  /** For the deep battery: the most seconds to read for. */
  time?: number;
  /** For the deep battery: somewhere else to count, such as worker threads. */
  pool?: SegmentPool;
  /**
   * Lets you run the slices of a battery elsewhere, as on worker threads: send the job there, and
   * call `sliceRunner` with it. It is asked only about named and described generators. Return
   * `undefined` to leave the work here. The results are the same either way.
   */
  spread?(job: TestJob, slices: number): SliceRunner | undefined;
}

/** A battery's results. */
export interface Trial extends BatteryResult {
  /** The first values, as fractions, for the pictures. */
  sample: Float64Array;
  /** Of a stream: its first values, exactly, in which to seek a recurrence. */
  kept?: ExactValues;
  /** For the deep battery: how much it has read. */
  bytes?: number;
}

export function selectionOf({ battery, only, weight }: TestOptions): Selection {
  return { battery, only, weight };
}

/** The most that a battery which sizes itself reads of a generator on SIMD. */
export const MOST_VALUES = 2 ** 27;

/** The most that it should read of a slower one, so as still to take a second or so. */
export function limitFor(cost: number): number | undefined {
  return cost > 1 ? MOST_VALUES / cost : undefined;
}
