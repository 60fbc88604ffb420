import {
  correctedTails,
  LOG_ROOT_TWO_PI,
  logExcess,
  SADDLE_POINT_FROM,
  stirlingError,
  type Tails,
} from './gamma.js';

/** The logarithm of x^a y^b over its largest value, for y = 1 - x. It is arranged not to cancel. */
function logLikelihood(a: number, b: number, x: number, y: number): number {
  const distance = x * b - y * a;
  const term = (shape: number, own: number, excess: number) =>
    shape * (excess > -0.5 ? logExcess(excess) : Math.log((own * (a + b)) / shape) - excess);
  return term(a, x, distance / a) + term(b, y, -distance / b);
}

/** The lower tail, for x below the mean, by its continued fraction and Lentz's method. */
function lowerTail(a: number, b: number, x: number, y: number): number {
  let value = 1;
  let forward = Number.POSITIVE_INFINITY;
  let backward = 1;
  for (let step = 1, settled = 0; settled < 2; step++) {
    const m = step >> 1;
    const numerator = step % 2 ? -(a + m) * (a + b + m) : m * (b - m);
    const term = (numerator * x) / ((a + step - 1) * (a + step));
    backward = 1 / (1 + term * backward);
    forward = 1 + term / forward;
    value *= forward * backward;
    settled = Math.abs(forward * backward - 1) > 1e-14 ? 0 : settled + 1;
  }
  const errors = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
  const peak = Math.sqrt((a * b) / (a + b)) * Math.exp(errors - LOG_ROOT_TWO_PI);
  return (value * peak * Math.exp(logLikelihood(a, b, x, y))) / a;
}

/** The regularised incomplete beta function, and its complement. Pass `y` if 1 - x would cancel. */
export function betaTails(a: number, b: number, x: number, y = 1 - x): Tails {
  if (x <= 0 || y <= 0) return { left: Number(y <= 0), right: Number(x <= 0) };
  if (Math.min(a, b) > SADDLE_POINT_FROM) {
    const spread = Math.sqrt((a * b) / (a + b));
    const score = (x * b - y * a) / spread;
    const root = Math.sign(score) * Math.sqrt(-2 * logLikelihood(a, b, x, y));
    return correctedTails(root, score, (b - a) / (3 * (a + b) * spread));
  }
  const isLow = x < (a + 1) / (a + b + 2);
  const tail = isLow ? lowerTail(a, b, x, y) : lowerTail(b, a, y, x);
  return isLow ? { left: tail, right: 1 - tail } : { left: 1 - tail, right: tail };
}
