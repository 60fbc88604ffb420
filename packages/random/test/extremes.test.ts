// Parameters at which a step on the way overflows or underflows, and the variate need not.
import { expect, test } from 'vitest';
import { createRandom } from '../src/index.js';

/** A positive number rounds to 0 below 2^-1075, and to Infinity from 2^1024. */
const LOG_UNDERFLOW = -1075 * Math.LN2;
const LOG_OVERFLOW = 1024 * Math.LN2;

// Near 0, P(X < x) is x^a / (a B(a, b)) for beta, and (x / scale)^a / Gamma(a + 1) for gamma.
// The constants are SciPy's, as is the tail of t, which is c x^-df.
test.each([
  ['beta', [0.01, 1.01], 0, 2e6, 1.000162 * Math.exp(0.01 * LOG_UNDERFLOW)],
  ['gamma', [0.001, 1e300], 0, 1e5, Math.exp(0.001 * (LOG_UNDERFLOW - Math.log(1e300))) / 0.999424],
  [
    'weibull',
    [0.002, 1e300],
    0,
    1e5,
    -Math.expm1(-Math.exp(0.002 * (LOG_UNDERFLOW - Math.log(1e300)))),
  ],
  ['pareto', [0.001, 1e-300], Infinity, 1e5, Math.exp(0.001 * (Math.log(1e-300) - LOG_OVERFLOW))],
  ['studentT', [0.002], Infinity, 1e5, 0.496215 * Math.exp(-0.002 * LOG_OVERFLOW)],
])('%s of %j is %f as often as rounding explains', (method, args, value, draws, probability) => {
  const draw = createRandom('extremes')[method];
  let count = 0;
  for (let i = 0; i < draws; i++) if (draw(...args) === value) count++;
  const sd = Math.sqrt(draws * probability * (1 - probability));
  expect(Math.abs(count - draws * probability)).toBeLessThan(4.5 * sd);
});

test('beta with a huge b is a gamma variate over b', () => {
  const { beta } = createRandom('huge');
  for (const a of [0.5, 1, 3]) {
    const scaled = Array.from({ length: 20_000 }, () => beta(a, 1.7e308) * 1.7e308);
    expect(scaled).not.toContain(0);
    const mean = scaled.reduce((sum, x) => sum + x) / scaled.length;
    expect(Math.abs(mean - a)).toBeLessThan(4.5 * Math.sqrt(a / scaled.length));
  }
});

test('no pair of parameters gives NaN, or a value outside the support', () => {
  const random = createRandom('pairs');
  const sizes = [5e-324, 1e-300, 1e-5, 1, 1e5, 1e300, 1.7e308];
  for (const [first, second] of sizes.flatMap((a) => sizes.map((b) => [a, b]))) {
    for (let i = 0; i < 30; i++) {
      const beta = random.beta(first, second);
      const isInside = [
        beta >= 0 && beta <= 1,
        random.gamma(first, second) >= 0,
        random.weibull(first, second) >= 0,
        random.pareto(first, second) >= second,
        random.chiSquare(first) >= 0,
        random.zipf(2 ** 53 - 1, first) >= 1,
        !Number.isNaN(random.studentT(first)),
        !Number.isNaN(random.cauchy(first, second)),
      ];
      expect(isInside.indexOf(false), `${first} and ${second}`).toBe(-1);
    }
  }
});

test('the last bit of a huge rank is fair', () => {
  const { zipf } = createRandom('ranks');
  const odd = Array.from({ length: 4000 }, () => zipf(2 ** 53 - 1, 0) % 2).filter(Boolean).length;
  expect(Math.abs(odd - 2000)).toBeLessThan(4.5 * Math.sqrt(1000));
});
