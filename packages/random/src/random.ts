import type { RandomGenerator } from '@prng/core';
import type { Key } from './keys.js';
import type { Items, MiniRandom } from './mini-random.js';

/** One seeded stream, and all that can be drawn from it. */
export interface Random extends MiniRandom {
  /** The generator underneath, for filling whole arrays. It draws from the same position. */
  readonly generator: RandomGenerator;
  /**
   * `count` of the items, without replacement. With `weights`, each draw is weighted among those that are left.
   *
   * @example
   * createRandom(1).sample(['a', 'b', 'c'], 2, [5, 0, 1]).sort(); // => [ 'a', 'c' ]
   */
  sample<Item>(items: Items<Item>, count: number, weights?: Items<number>): Item[];
  /**
   * A normal variate; by default with the mean 0 and the standard deviation 1.
   *
   * @example
   * const height = createRandom(1).normal(170, 8);
   */
  normal(mean?: number, sd?: number): number;
  /**
   * e to the power of a normal variate with the mean `mu` and the standard deviation `sigma`.
   *
   * @example
   * createRandom(1).lognormal(0, 0.5);
   */
  lognormal(mu?: number, sigma?: number): number;
  /**
   * A waiting time with the mean 1 / `rate`; by default 1.
   *
   * @example
   * createRandom(1).exponential(2);
   */
  exponential(rate?: number): number;
  /**
   * A gamma variate, whose mean is `shape` times `scale`. The scale is 1 by default.
   *
   * @example
   * createRandom(1).gamma(2, 3);
   */
  gamma(shape: number, scale?: number): number;
  /**
   * A beta variate, from 0 to 1, whose mean is a / (a + b).
   *
   * @example
   * createRandom(1).beta(2, 5);
   */
  beta(a: number, b: number): number;
  /**
   * A variate of Student's t distribution with `df` degrees of freedom.
   *
   * @example
   * createRandom(1).studentT(5);
   */
  studentT(df: number): number;
  /**
   * A chi-square variate with `df` degrees of freedom.
   *
   * @example
   * createRandom(1).chiSquare(3);
   */
  chiSquare(df: number): number;
  /**
   * A Cauchy variate, whose quartiles are `location` ± `scale`; by default 0 ± 1.
   *
   * @example
   * createRandom(1).cauchy(0, 2);
   */
  cauchy(location?: number, scale?: number): number;
  /**
   * A Weibull variate, which exceeds x with the probability exp(-(x / scale)^shape). The scale is 1 by default.
   *
   * @example
   * const lifetime = createRandom(1).weibull(1.5, 1000);
   */
  weibull(shape: number, scale?: number): number;
  /**
   * A Pareto variate from `scale` up, which exceeds x with the probability (scale / x)^shape. The scale is 1
   * by default. NumPy's `pareto` is 1 less.
   *
   * @example
   * createRandom(1).pareto(3);
   */
  pareto(shape: number, scale?: number): number;
  /**
   * A variate from `min` to `max`, whose density rises in a straight line to `mode`, and falls in another.
   *
   * @example
   * const days = createRandom(1).triangular(2, 3, 10);
   */
  triangular(min: number, mode: number, max: number): number;
  /**
   * A count of independent events, of which `mean` come on average.
   *
   * @example
   * const arrivals = createRandom(1).poisson(4);
   */
  poisson(mean: number): number;
  /**
   * The number of successes in `n` trials with the probability `p`.
   *
   * @example
   * createRandom(1).binomial(10, 0.3);
   */
  binomial(n: number, p: number): number;
  /**
   * The number of trials up to and with the first success, so from 1.
   *
   * @example
   * createRandom(1).geometric(0.2);
   */
  geometric(p: number): number;
  /**
   * A rank k from 1 to `n`, with a probability in proportion to k^-s. The exponent is 1 by default.
   *
   * @example
   * createRandom(1).zipf(100);
   */
  zipf(n: number, s?: number): number;
  /**
   * A stream of its own, fixed by the seed and the keys alone, and not by what has been drawn.
   *
   * @example
   * const chunk = createRandom('world').fork('chunk', 12, -7);
   */
  fork(...keys: Key[]): Random;
  /**
   * Goes to a saved state in place, with its seed. Weighted tables, destructured methods and `generator`
   * go with it. A generator that was given in words needs its package's `restore` too. Throws, and
   * stays where it is, if the state is damaged or draws from another generator.
   *
   * @example
   * const random = createRandom(1);
   * const saved = JSON.stringify(random);
   * const roll = random.int(1, 6);
   * random.restore(saved);
   * random.int(1, 6) === roll; // => true
   */
  restore(saved: unknown, restoreGenerator?: (saved: unknown) => RandomGenerator): void;
}
