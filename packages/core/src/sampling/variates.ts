import type { RandomSource } from '../contract.js';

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
  let series = 0;
  for (let k = 21; k > 0; k -= 2) series = series * square + 1 / k;
  return 2 * z * series - doublings * Math.LN2;
}

/**
 * A normal variate, by Marsaglia's polar method. Its second variate is dropped, so that a saved
 * generator holds all there is to save. Throws unless both are finite and `deviation` is not negative.
 */
export function normal(source: RandomSource, mean = 0, deviation = 1): number {
  if (!(Number.isFinite(mean) && Number.isFinite(deviation) && deviation >= 0)) {
    throw new RangeError(
      `a normal law needs a finite mean and a deviation from 0 up, not ${mean} and ${deviation}`,
    );
  }
  for (;;) {
    const x = 2 * source.nextFloat() - 1;
    const y = 2 * source.nextFloat() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1)
      return mean + deviation * x * Math.sqrt((-2 * portableLog(square)) / square);
  }
}

/** An exponential variate with mean 1 / rate, from 0 up. Throws unless the rate is finite and positive. */
export function exponential(source: RandomSource, rate = 1): number {
  if (!(Number.isFinite(rate) && rate > 0)) {
    throw new RangeError(`the rate must be finite and positive, not ${rate}`);
  }
  return Math.abs(portableLog(1 - source.nextFloat())) / rate;
}
