/** The probabilities of a value at most, and at least, the one observed. Each is accurate when tiny. */
export interface Tails {
  left: number;
  right: number;
}

export const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** log Gamma(a) less Stirling's approximation (a - 1/2) log a - a + log sqrt(2 pi). */
export function stirlingError(a: number): number {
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

/** The series take sqrt(a) steps. From here on the saddle point gives seven digits, far out too. */
export const SADDLE_POINT_FROM = 2 ** 17;

/** log(1 + t) - t, without cancelling for small t. */
export function logExcess(t: number): number {
  return Math.abs(t) < 1e-4 ? t * t * (t * (1 / 3 - t / 4) - 1 / 2) : Math.log1p(t) - t;
}

/**
 * Barndorff-Nielsen's approximation. `root` is the signed root of twice the log-likelihood ratio, and
 * `score` the standardised distance from the mean. Where they meet, their correction is `atMean`.
 */
export function correctedTails(root: number, score: number, atMean: number): Tails {
  return normalTails(root + (Math.abs(root) < 1e-3 ? atMean : Math.log(score / root) / root));
}

function saddlePointTails(a: number, x: number): Tails {
  const excess = (x - a) / a;
  const root = Math.sign(excess) * Math.sqrt(-2 * a * logExcess(excess));
  if (!Number.isFinite(root)) return { left: Number(root > 0), right: Number(root < 0) };
  return correctedTails(root, excess * Math.sqrt(a), 1 / (3 * Math.sqrt(a)));
}

/** The regularised incomplete gamma functions. The smaller one is computed directly. */
export function gammaTails(a: number, x: number): Tails {
  if (x <= 0) return { left: 0, right: 1 };
  if (x === Number.POSITIVE_INFINITY) return { left: 1, right: 0 };
  if (a > SADDLE_POINT_FROM) return saddlePointTails(a, x);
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

/** The tails of the chi-square distribution with `df` degrees of freedom. */
export function chiSquareTails(value: number, df: number): Tails {
  return gammaTails(df / 2, value / 2);
}

/** The tails of the standard normal distribution. */
export function normalTails(z: number): Tails {
  const beyond = gammaTails(0.5, (z * z) / 2).right / 2;
  return z < 0 ? { left: beyond, right: 1 - beyond } : { left: 1 - beyond, right: beyond };
}

/** The tails of a Poisson distribution. Both include the count itself. */
export function poissonTails(count: number, mean: number): Tails {
  return {
    left: gammaTails(count + 1, mean).right,
    right: count ? gammaTails(count, mean).left : 1,
  };
}
