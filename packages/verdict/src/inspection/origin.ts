// What is said of where a log came from.
import type { SavedState } from '@prng/core';

/** A generator, its start and a call, which give every value of a log. */
export interface Origin {
  /** A name or a description, such as `mt19937`. */
  generator: string;
  /** Whose seeding and call these are, such as `python`; `null` if they are the generator's own. */
  platform: string | null;
  /** The seed that leads to the first value; `null` if only the state is known. */
  seed: number | bigint | null;
  /** What gives each value, in the platform's language or in JavaScript. */
  call: string;
  /** The five values after the last, as the log would have them. */
  next: (number | bigint)[];
  /** A line of code or a command that repeats the log. */
  program: string;
  /** The saved state of the generator before the first value. */
  state: SavedState;
  /** At most this is the probability that chance would give such a match among all that was tried. */
  pValue: number;
  /** All this in a sentence or two. */
  text: string;
}

/** Whether an origin was found for a log. */
export interface Tracing {
  /** `null` unless the probability of a match by chance is below 10^-6. `reasons.origin` then says why. */
  origin: Origin | null;
  /** The only candidate, if it falls short of that. */
  originGuess?: Origin;
  /** About how many more values would settle which candidate it is, or confirm the guess. */
  moreValuesNeeded?: number;
}

export interface TracingWithReason extends Tracing {
  reason?: string;
}
