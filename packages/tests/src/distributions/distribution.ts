import type { Tails } from '../special/gamma.js';

/** A distribution of numbers, whose support runs from `min` to `max`. */
export interface NumericDistribution {
  /** The cdf and the survival function: P(X <= x) as `left`, and P(X > x) as `right`. */
  tails(x: number): Tails;
  min: number;
  max: number;
  isWhole?: boolean;
  /** For a cdf of the user's, whose support is not known. */
  isOwn?: boolean;
  mean?: number;
  sd?: number;
}

/** An expectation that has been checked. A shuffle has neither `weights` nor a `law`. */
export interface Distribution {
  /** Such as `'normal'`, `'weights'` or `'shuffle'`. */
  name: string;
  /** With its parameters. */
  text: string;
  weights?: Map<string, number>;
  /** For a distribution of numbers. */
  law?: NumericDistribution;
}

/** One distribution that can be stated. `Given` is what a program writes under its name. */
export interface DistributionRow<Given> {
  /** What may follow its name and a colon. One that has none cannot be written as text. */
  example?: string;
  /** Takes that text too. Throws, naming the cause, if the distribution is impossible. */
  parse(given: Given, name: string): Omit<Distribution, 'name'>;
}
