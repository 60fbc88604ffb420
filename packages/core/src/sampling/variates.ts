import { portableLog } from './portable-math.js';
import { drawFloat, MOST_TRIES, type Randomness, sourceOf, stuckSource } from './source.js';
import { standardExponential, standardNormal } from './ziggurat.js';

export function checkNormal(mean: number, deviation: number): void {
  if (!(Number.isFinite(mean) && Number.isFinite(deviation) && deviation >= 0)) {
    throw new RangeError(
      `a normal distribution needs a finite mean and a deviation (sd) from 0 up, not ${mean} and ${deviation}`,
    );
  }
}

export function checkRate(rate: number): void {
  if (!(Number.isFinite(rate) && rate > 0)) {
    throw new RangeError(`the rate must be finite and positive, not ${rate}`);
  }
}

/**
 * A normal variate, by Marsaglia's polar method. Its second variate is dropped, so that a saved
 * generator holds all there is to save. Throws unless both are finite and `deviation` is not negative.
 *
 * Source: Marsaglia and Bray, "A Convenient Method for Generating Normal Variables" (1964).
 *
 * @example
 * const height = normal(xoshiro256pp(1), 170, 8);
 */
export function normal(source: Randomness, mean = 0, deviation = 1): number {
  checkNormal(mean, deviation);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const x = 2 * drawFloat(source) - 1;
    const y = 2 * drawFloat(source) - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1)
      return mean + deviation * x * Math.sqrt((-2 * portableLog(square)) / square);
  }
  throw stuckSource();
}

/**
 * An exponential variate with mean 1 / rate, from 0 up. Throws unless the rate is finite and positive.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * const wait = exponential(xoshiro256pp(1), 2);
 */
export function exponential(source: Randomness, rate = 1): number {
  checkRate(rate);
  return Math.abs(portableLog(1 - drawFloat(source))) / rate;
}

/**
 * {@link normal} by the ziggurat method, which is several times as fast, and has a stream of its own.
 *
 * Source: Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
 *
 * @example
 * const height = zigguratNormal(xoshiro256pp(1), 170, 8);
 */
export function zigguratNormal(source: Randomness, mean = 0, deviation = 1): number {
  checkNormal(mean, deviation);
  return mean + deviation * standardNormal(sourceOf(source));
}

/**
 * {@link exponential} by the ziggurat method, which is faster, and has a stream of its own.
 *
 * Source: Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
 *
 * @example
 * const wait = zigguratExponential(xoshiro256pp(1), 2);
 */
export function zigguratExponential(source: Randomness, rate = 1): number {
  checkRate(rate);
  return standardExponential(sourceOf(source)) / rate;
}
