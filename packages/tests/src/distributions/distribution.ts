import type { Tails } from '../special/gamma.js';

/** A distribution of numbers, whose support runs from `min` to `max`. */
export interface NumericDistribution {
  /** The cdf and the survival function: P(X <= x) as `left`, and P(X > x) as `right`. */
  tails(x: number): Tails;
  min: number;
  max: number;
  isWhole?: boolean;
  /** For a distribution of finitely many items, each of which is meant to come: P(X = k). */
  pmf?(k: number): number;
  /** For a cdf of the user's, whose support is not known. */
  isOwn?: boolean;
  mean?: number;
  sd?: number;
}

/** A function that draws a value, or some values that were drawn. */
export type Reference = (() => unknown) | ArrayLike<unknown>;

/** An expectation that has been checked. It has at most one of `weights`, `law`, `lists` and `sameAs`. */
export interface Distribution {
  /** Such as `'normal'`, `'weights'` or `'shuffle'`. */
  name: string;
  /** With its parameters. */
  text: string;
  weights?: Map<string, number>;
  /** For a distribution of numbers. */
  law?: NumericDistribution;
  /** For weights whose keys are not all text: the item that each name stands for. */
  items?: Map<string, unknown>;
  /** What takes the place of `law` if all the values are whole numbers. */
  lawIfWhole?: NumericDistribution;
  /** For values that are lists of items. */
  lists?:
    | { kind: 'permutation'; items?: readonly unknown[] }
    | { kind: 'sample'; population: number };
  /** The sampler, or the values, whose distribution it is. */
  sameAs?: Reference;
}

/** One distribution that can be stated. `Given` is what a program writes under its name. */
export interface DistributionRow<Given> {
  /** What may follow its name and a colon. One that has none cannot be written as text. */
  example?: string;
  /** Other names that people know it by. They are only suggested, since their parameters may differ. */
  alsoCalled?: string[];
  /** The fields that stand beside its name, and with it make up what is given. */
  beside?: string[];
  /** Takes that text too. Throws, naming the cause, if the distribution is impossible. */
  parse(given: Given, name: string): Omit<Distribution, 'name'>;
}
