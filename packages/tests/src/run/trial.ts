import type { BatteryResult } from '../results.js';
import type { ExactValues } from './head.js';

/** A battery's verdict on all that it has read so far. */
export interface Trial {
  result: BatteryResult;
  /**
   * What the values were tested against, in words, once they have shown their scale.
   * @internal
   */
  hypothesis?: string;
  /** How much of the stream was read in order. */
  values: number;
  bytes: number;
  /** For reals that come in steps: how many bits they have. */
  resolution?: number;
  /** The first values as floats in [0, 1), for a picture. */
  sample: Float64Array;
  /** The values that `keep` asks for. */
  kept?: ExactValues;
  /**
   * For an early look, after which the run goes on.
   * @internal
   */
  look?: {
    /** Whether a failure is beyond doubt, although there are several looks. */
    rejects: boolean;
    /** Whether the values are meant to be uniform. Only such can show a recurrence. */
    isUniform: boolean;
  };
}
