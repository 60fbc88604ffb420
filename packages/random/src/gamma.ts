// The gamma distribution, and those that are made of it. A variate of a shape below 1 is one of that
// shape plus 1, times a uniform one to the power 1 / shape, which is exp(-E / shape) for an exponential E.
import type { RandomSource } from '@prng/core';
import { portableExp, portableLog, portableLogExcess } from '@prng/core/engine';
import { standardExponential, standardNormal } from '@prng/core/internal';
import { checkPositive } from './arguments.js';
import { scaledExp } from './scaled-exp.js';

/**
 * With v = (1 + t)^3, whether log u < x^2 / 2 + d (1 - v + log v), in a form that does not cancel for
 * large d. Few tries need it, and apart it leaves V8 room to inline the rest.
 */
function isUnderDensity(u: number, square: number, d: number, t: number): boolean {
  return portableLog(u) < square / 2 + d * (3 * portableLogExcess(t) - t * t * (3 + t));
}

/**
 * For a shape from 1, by Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables" (2000):
 * d (1 + t)^3 is nearly gamma for a normal t, and more than 19 tries in 20 are accepted.
 */
function largeGamma(source: RandomSource, shape: number): number {
  const d = shape - 1 / 3;
  const spread = 1 / (3 * Math.sqrt(d));
  for (;;) {
    const x = standardNormal(source);
    const t = spread * x;
    if (t <= -1) continue;
    const u = source.nextFloat();
    const square = x * x;
    if (u < 1 - 0.0331 * square * square || isUnderDensity(u, square, d, t)) {
      return d * (1 + t) * (1 + t) * (1 + t);
    }
  }
}

function scaledGamma(source: RandomSource, shape: number, scale: number): number {
  if (shape >= 1) return scale * largeGamma(source, shape);
  const large = largeGamma(source, shape + 1);
  const exponent = -standardExponential(source) / shape;
  const standard = large * portableExp(exponent);
  // A large scale may bring back what has underflowed.
  return standard > 0 || scale <= 1
    ? scale * standard
    : scaledExp(scale, exponent + portableLog(large));
}

export function gamma(source: RandomSource, shape: number, scale = 1): number {
  checkPositive('shape', shape);
  checkPositive('scale', scale);
  return scaledGamma(source, shape, scale);
}

export function chiSquare(source: RandomSource, df: number): number {
  checkPositive('df', df);
  return scaledGamma(source, df / 2, 2);
}

/** Z / sqrt(G / shape), for a normal Z and a gamma variate G of the shape df / 2. */
export function studentT(source: RandomSource, df: number): number {
  checkPositive('df', df);
  const shape = df / 2;
  const z = standardNormal(source);
  if (shape >= 1) return z * Math.sqrt(shape / largeGamma(source, shape));
  // G may underflow where the variate is still far from overflowing.
  const scale = Math.abs(z) * Math.sqrt(df) * Math.sqrt(0.5 / largeGamma(source, shape + 1));
  return Math.sign(z) * scaledExp(scale, standardExponential(source) / df);
}

/** x / (x + y) for two gamma variates. Where the odds y / x overflow, it is their reciprocal. */
export function beta(source: RandomSource, a: number, b: number): number {
  checkPositive('a', a);
  checkPositive('b', b);
  if (a >= 1 && b >= 1) {
    const y = largeGamma(source, b);
    const x = largeGamma(source, a);
    return y / x < Infinity ? 1 / (1 + y / x) : x / y;
  }
  // Both may be too small for a double, so their small factors are divided as powers of e.
  const y = largeGamma(source, b + 1);
  const x = largeGamma(source, a + 1);
  const least = Math.min(a, b);
  const exponent =
    (standardExponential(source) * (least / a) - standardExponential(source) * (least / b)) / least;
  const logRatio = y / x < Infinity ? portableLog(y / x) : portableLog(y) - portableLog(x);
  const odds = portableExp(logRatio + exponent);
  if (odds === Infinity) return portableExp(-(logRatio + exponent));
  return odds < 1 ? 1 - odds / (1 + odds) : 1 / (1 + odds);
}
