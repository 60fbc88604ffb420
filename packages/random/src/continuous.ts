// Continuous distributions that are a function of a uniform, normal or exponential variate.
import type { RandomSource } from '@prng/core';
import { portableExp, portableLog } from '@prng/core/engine';
import { standardExponential, standardNormal } from '@prng/core/internal';
import { checkFinite, checkNotNegative, checkPositive } from './arguments.js';
import { scaledExp } from './scaled-exp.js';

export function lognormal(source: RandomSource, mu = 0, sigma = 1): number {
  checkFinite('mu', mu);
  checkNotNegative('sigma', sigma);
  return portableExp(mu + sigma * standardNormal(source));
}

/** The cotangent of a uniform angle, which is that of a uniform point in the upper half of a disc. */
export function cauchy(source: RandomSource, location = 0, scale = 1): number {
  checkFinite('location', location);
  checkPositive('scale', scale);
  for (;;) {
    const x = 2 * source.nextFloat() - 1;
    const y = 1 - source.nextFloat();
    if (x * x + y * y < 1) return location + scale * (x / y);
  }
}

/** An exponential variate to the power 1 / shape. */
export function weibull(source: RandomSource, shape: number, scale = 1): number {
  checkPositive('shape', shape);
  checkPositive('scale', scale);
  return scaledExp(scale, portableLog(standardExponential(source)) / shape);
}

/** Its logarithm is exponential, with the rate `shape`. */
export function pareto(source: RandomSource, shape: number, scale = 1): number {
  checkPositive('shape', shape);
  checkPositive('scale', scale);
  return scaledExp(scale, standardExponential(source) / shape);
}

/** By inversion. */
export function triangular(source: RandomSource, min: number, mode: number, max: number): number {
  checkFinite('min', min);
  checkFinite('mode', mode);
  checkFinite('max', max);
  if (!(min <= mode && mode <= max && min < max)) {
    throw new RangeError(`min, mode and max must be in that order, not ${min}, ${mode} and ${max}`);
  }
  const span = max - min;
  checkFinite('max - min', span);
  const belowMode = (mode - min) / span;
  const u = source.nextFloat();
  // Rounding could carry a value past the mode, which may be an end.
  if (u < belowMode) return Math.min(min + span * Math.sqrt(u * belowMode), mode);
  return Math.max(max - span * Math.sqrt((1 - u) * (1 - belowMode)), mode);
}
