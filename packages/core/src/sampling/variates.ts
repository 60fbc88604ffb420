import { drawFloat, MOST_TRIES, type Randomness, stuckSource } from './source.js';

/**
 * log x for 0 < x <= 1. Engines round `Math.log` as they like, and the variates must be the same
 * everywhere, so this uses arithmetic alone: log x = 2 atanh((x - 1) / (x + 1)) near 1.
 */
function portableLog(x: number): number {
  let scaled = x;
  let doublings = 0;
  for (; scaled < Math.SQRT1_2; scaled *= 2) doublings++;
  const z = (scaled - 1) / (scaled + 1);
  const square = z * z;
  // The series is z + z^3/3 + z^5/5 + ... With |z| < 0.172, the terms after z^21 are below 2^-53 of it.
  let series = 0;
  for (let k = 21; k > 0; k -= 2) series = series * square + 1 / k;
  return 2 * z * series - doublings * Math.LN2;
}

/**
 * A normal variate, by Marsaglia's polar method. Its second variate is dropped, so that a saved
 * generator holds all there is to save. Throws unless both are finite and `deviation` is not negative.
 */
export function normal(source: Randomness, mean = 0, deviation = 1): number {
  if (!(Number.isFinite(mean) && Number.isFinite(deviation) && deviation >= 0)) {
    throw new RangeError(
      `a normal law needs a finite mean and a deviation from 0 up, not ${mean} and ${deviation}`,
    );
  }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const x = 2 * drawFloat(source) - 1;
    const y = 2 * drawFloat(source) - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1)
      return mean + deviation * x * Math.sqrt((-2 * portableLog(square)) / square);
  }
  throw stuckSource();
}

/** An exponential variate with mean 1 / rate, from 0 up. Throws unless the rate is finite and positive. */
export function exponential(source: Randomness, rate = 1): number {
  if (!(Number.isFinite(rate) && rate > 0)) {
    throw new RangeError(`the rate must be finite and positive, not ${rate}`);
  }
  return Math.abs(portableLog(1 - drawFloat(source))) / rate;
}
