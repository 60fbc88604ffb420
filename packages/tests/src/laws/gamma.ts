/** The chances of a value at most, and at least, the one observed. Each is accurate when tiny. */
export interface Tails {
  left: number;
  right: number;
}

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** log Gamma(a) less Stirling's approximation (a - 1/2) log a - a + log sqrt(2 pi). */
function stirlingError(a: number): number {
  if (a < 15) return stirlingError(a + 1) + (a + 0.5) * Math.log1p(1 / a) - 1;
  const s = 1 / (a * a);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / a;
}

export function logFactorial(n: number): number {
  return n < 2 ? 0 : (n + 0.5) * Math.log(n) - n + LOG_ROOT_TWO_PI + stirlingError(n);
}

/** x^a e^-x / Gamma(a), arranged so that large a and x do not cancel. */
function gammaFactor(a: number, x: number): number {
  const excess = (x - a) / a;
  const logRatio = excess > -0.5 ? Math.log1p(excess) : Math.log(x / a);
  return Math.sqrt(a) * Math.exp(a * (logRatio - excess) - LOG_ROOT_TWO_PI - stirlingError(a));
}

/** The regularised incomplete gamma functions. The smaller one is computed directly. */
function gammaTails(a: number, x: number): Tails {
  if (x <= 0) return { left: 0, right: 1 };
  if (x === Number.POSITIVE_INFINITY) return { left: 1, right: 0 };
  if (x < a + 1) {
    let sum = 1 / a;
    for (let k = 1, term = sum; term > 1e-17 * sum; k++) {
      term *= x / (a + k);
      sum += term;
    }
    const left = sum * gammaFactor(a, x);
    return { left, right: 1 - left };
  }
  // Legendre's continued fraction, by Lentz's method.
  let denominator = x + 1 - a;
  let forward = Number.POSITIVE_INFINITY;
  let backward = 1 / denominator;
  let value = backward;
  for (let k = 1, change = 0; Math.abs(change - 1) > 1e-15; k++) {
    denominator += 2;
    backward = 1 / (denominator + k * (a - k) * backward);
    forward = denominator + (k * (a - k)) / forward;
    change = forward * backward;
    value *= change;
  }
  const right = value * gammaFactor(a, x);
  return { left: 1 - right, right };
}

/** The tails of the chi-square law with `df` degrees of freedom. */
export function chiSquareTails(value: number, df: number): Tails {
  return gammaTails(df / 2, value / 2);
}

/** The tails of the standard normal law. */
export function normalTails(z: number): Tails {
  const beyond = gammaTails(0.5, (z * z) / 2).right / 2;
  return z < 0 ? { left: beyond, right: 1 - beyond } : { left: 1 - beyond, right: beyond };
}

/** The tails of a Poisson law. Both include the count itself. */
export function poissonTails(count: number, mean: number): Tails {
  return {
    left: gammaTails(count + 1, mean).right,
    right: count ? gammaTails(count, mean).left : 1,
  };
}
