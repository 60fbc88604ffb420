import type { RandomSource } from '@prng/core';
import { portableExp, portableLog } from '@prng/core/engine';
import { standardExponential } from '@prng/core/internal';
import { checkChance, checkCount, checkNotNegative, checkPositive } from './arguments.js';
import { logBinomial, logOfOneLess, logPoisson } from './chances.js';

/** Below this mean, adding up the chances from 0 is quickest. From it on, Hörmann's constants hold. */
const REJECTION_FROM = 10;

/**
 * Hörmann's transformed rejection: "The Transformed Rejection Method for Generating Poisson Random
 * Variables" and "The Generation of Binomial Random Variates" (both 1993). A uniform u is bent into a
 * bell by (2 a / (1/2 - |u|) + b) u, which covers the chances so closely that most tries need no test.
 */
interface Hat {
  mean: number;
  a: number;
  b: number;
  /** Where the bell is centred, from the mean. */
  shift: number;
  /** A try near the middle is accepted at once if its second uniform is below this. */
  squeeze: number;
  most: number;
  /** The logarithm of the chance of k, over the height of the hat. */
  logShare(k: number, excess: number): number;
}

function underHat(
  source: RandomSource,
  { mean, a, b, shift, squeeze, most, logShare }: Hat,
): number {
  const whole = Math.floor(mean);
  const centre = mean - whole + shift;
  for (;;) {
    const u = source.nextFloat() - 0.5;
    const v = source.nextFloat();
    const edge = 0.5 - Math.abs(u);
    const steps = Math.floor(((2 * a) / edge + b) * u + centre);
    const k = whole + steps;
    if (edge >= 0.07 && v <= squeeze) return k;
    if (k < 0 || k > most) continue;
    if (portableLog(v / (a / (edge * edge) + b)) <= logShare(k, steps - (mean - whole))) return k;
  }
}

function poissonHat(mean: number): Hat {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const logHeight = portableLog(1.1239 + 1.1328 / (b - 3.4));
  return {
    mean,
    a: 0.02483 * b - 0.059,
    b,
    shift: 0.43,
    squeeze: 0.9277 - 3.6224 / (b - 2),
    most: Number.MAX_VALUE,
    logShare: (k, excess) => logPoisson(k, excess, mean) - logHeight,
  };
}

function binomialHat(n: number, p: number): Hat {
  const mean = n * p;
  const deviation = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const mode = Math.floor((n + 1) * p);
  let logHeight: number | undefined;
  return {
    mean,
    a: 0.0248 * b + 0.01 * p - 0.0873,
    b,
    shift: 0.5,
    squeeze: 0.92 - 4.2 / b,
    most: n,
    logShare(k, excess) {
      logHeight ??=
        logBinomial(mode, mode - mean, n, p) + portableLog((2.83 + 5.1 / b) * deviation);
      return logBinomial(k, excess, n, p) - logHeight;
    },
  };
}

/** Inversion, for chances that start at `first` and go on by the ratios (top - slope k) / (k + 1). */
function searched(
  source: RandomSource,
  first: number,
  top: number,
  slope: number,
  most: number,
): number {
  for (;;) {
    let left = source.nextFloat();
    // Rounding may leave the sum of all chances below the target, and then it is drawn again.
    for (let k = 0, chance = first; chance > 0 && k <= most; k++) {
      if (left < chance) return k;
      left -= chance;
      chance *= (top - slope * k) / (k + 1);
    }
  }
}

/** Programs mostly draw with the same parameters again, so what was last worked out of them is kept. */
let lastPoisson: { mean: number; first: number; hat?: Hat } | undefined;
let lastBinomial: { n: number; p: number; first: number; hat?: Hat } | undefined;

export function poisson(source: RandomSource, mean: number): number {
  checkNotNegative('mean', mean);
  if (lastPoisson?.mean !== mean) {
    lastPoisson = {
      mean,
      first: portableExp(-mean),
      hat: mean < REJECTION_FROM ? undefined : poissonHat(mean),
    };
  }
  const { first, hat } = lastPoisson;
  return hat ? underHat(source, hat) : searched(source, first, mean, 0, Infinity);
}

export function binomial(source: RandomSource, n: number, p: number): number {
  checkCount('n', n);
  checkChance('p', p);
  if (p > 0.5) return n - binomial(source, n, 1 - p);
  if (lastBinomial?.n !== n || lastBinomial.p !== p) {
    lastBinomial = {
      n,
      p,
      first: portableExp(n * logOfOneLess(p)),
      hat: n * p < REJECTION_FROM ? undefined : binomialHat(n, p),
    };
  }
  const { first, hat } = lastBinomial;
  const odds = p / (1 - p);
  return hat ? underHat(source, hat) : searched(source, first, n * odds, odds, n);
}

let lastGeometric = { p: 1, rate: Infinity };

/** An exponential time, counted in whole trials. */
export function geometric(source: RandomSource, p: number): number {
  if (p !== lastGeometric.p) {
    checkChance('p', p);
    checkPositive('p', p);
    lastGeometric = { p, rate: -logOfOneLess(p) };
  }
  return 1 + Math.floor(standardExponential(source) / lastGeometric.rate);
}
