import { type RandomGenerator, zigguratExponential, zigguratNormal } from '@prng/core';
import { portableExp, portableLog, portableLogExcess } from '@prng/core/engine';
import { checkFinite, checkNotNegative, checkPositive } from './arguments.js';

export function lognormal(rng: RandomGenerator, mu: number, sigma: number): number {
  checkFinite('mu', mu);
  checkNotNegative('sigma', sigma);
  return portableExp(zigguratNormal(rng, mu, sigma));
}

/**
 * For a shape from 1, by Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables" (2000):
 * d (1 + t)^3 is nearly gamma for a normal t, and more than 19 tries in 20 are accepted.
 */
function largeGamma(rng: RandomGenerator, shape: number): number {
  const d = shape - 1 / 3;
  const spread = 1 / (3 * Math.sqrt(d));
  for (;;) {
    const x = zigguratNormal(rng);
    const t = spread * x;
    if (t <= -1) continue;
    const u = rng.nextFloat();
    const square = x * x;
    // With v = (1 + t)^3, this is x^2 / 2 + d (1 - v + log v), in a form that does not cancel for large d.
    const isAccepted =
      u < 1 - 0.0331 * square * square ||
      portableLog(u) < square / 2 + d * (3 * portableLogExcess(t) - t * t * (3 + t));
    if (isAccepted) return d * (1 + t) * (1 + t) * (1 + t);
  }
}

/** A variate of a shape below 1 is one of that shape plus 1, times a uniform one to the power 1 / shape. */
function standardGamma(rng: RandomGenerator, shape: number): number {
  if (shape >= 1) return largeGamma(rng, shape);
  return largeGamma(rng, shape + 1) * portableExp(-zigguratExponential(rng) / shape);
}

export function gamma(rng: RandomGenerator, shape: number, scale: number): number {
  checkPositive('shape', shape);
  checkPositive('scale', scale);
  return scale * standardGamma(rng, shape);
}

/** x / (x + y) for two gamma variates. */
export function beta(rng: RandomGenerator, a: number, b: number): number {
  checkPositive('a', a);
  checkPositive('b', b);
  if (a >= 1 && b >= 1) return 1 / (1 + largeGamma(rng, b) / largeGamma(rng, a));
  // Both may be too small for a double, so their small factors are divided as powers of e.
  const ratio = largeGamma(rng, b + 1) / largeGamma(rng, a + 1);
  const least = Math.min(a, b);
  const exponent =
    (zigguratExponential(rng) * (least / a) - zigguratExponential(rng) * (least / b)) / least;
  const odds = portableExp(portableLog(ratio) + exponent);
  return odds < 1 ? 1 - odds / (1 + odds) : 1 / (1 + odds);
}
