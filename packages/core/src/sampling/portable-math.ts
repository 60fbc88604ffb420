// Engines round `Math.log` and `Math.exp` as they like, and variates must be the same everywhere.
// So these use arithmetic alone.

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Those that have been asked for. To read a double just after writing its halves stalls the processor. */
const powersOfTwo = /* @__PURE__ */ new Float64Array(2047);

function newPowerOfTwo(biased: number): number {
  double.setInt32(0, biased << 20);
  double.setInt32(4, 0);
  powersOfTwo[biased] = double.getFloat64(0);
  return powersOfTwo[biased];
}

/** 2^(biased - 1023), for a biased exponent from 1 to 2046. It is short, so that V8 always inlines it. */
const powerOfTwo = (biased: number): number => powersOfTwo[biased] || newPowerOfTwo(biased);

/** 1/3 + s/5 + s^2/7 + ..., for s = z^2. With |z| < 0.172, the terms of atanh z after z^21 are below 2^-53 of it. */
function atanhSeries(s: number): number {
  const late = 1 / 13 + s * (1 / 15 + s * (1 / 17 + s * (1 / 19 + s * (1 / 21))));
  return 1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11 + s * late))));
}

/** For an x whose 2^-exponent is not a normal double. It stands apart, so that `portableLog` can be inlined. */
function extremeLog(x: number): number {
  // No engine has a choice in these: -Infinity, Infinity and NaN.
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  if (x < 1) return portableLog(x * 2 ** 100) - 100 * Math.LN2;
  return portableLog(x / 2 ** 100) + 100 * Math.LN2;
}

/** The double below Math.SQRT2. Its products reach a power of 2 just where x reaches that times Math.SQRT1_2. */
const BELOW_ROOT_TWO = /* @__PURE__ */ (() => Math.SQRT2 - Number.EPSILON)();

/**
 * log x, the same on every engine. Near 1 it is 2 atanh((x - 1) / (x + 1)).
 * @internal
 */
export function portableLog(x: number): number {
  if (!(x >= 2 ** -1000 && x <= 2 ** 1000)) return extremeLog(x);
  double.setFloat64(0, x * BELOW_ROOT_TWO);
  const exponent = (double.getInt32(0) >> 20) - 1023;
  const scaled = x * powerOfTwo(1023 - exponent);
  const z = (scaled - 1) / (scaled + 1);
  const square = z * z;
  return 2 * z * (atanhSeries(square) * square + 1) + exponent * Math.LN2;
}

/**
 * log(1 + t) - t for t above -1, the same on every engine. It does not cancel for small t.
 * @internal
 */
export function portableLogExcess(t: number): number {
  if (Math.abs(t) > 0.25) return portableLog(1 + t) - t;
  const z = t / (2 + t);
  return z * (2 * z * z * atanhSeries(z * z) - t);
}

/** The first 32 bits of log 2, whose multiples are exact, and the rest. */
const LOG_TWO_HIGH = 0.6931471803691238;
const LOG_TWO_LOW = 1.9082149292705877e-10;

/** value * 2^k, where that power is not a normal double. */
function scaledInTwoSteps(value: number, k: number): number {
  return value * powerOfTwo((k >> 1) + 1023) * powerOfTwo(k - (k >> 1) + 1023);
}

/**
 * e^x, the same on every engine. It is 2^k e^r with |r| < 0.35, where 14 terms of the series are enough.
 * @internal
 */
export function portableExp(x: number): number {
  if (Math.abs(x) > 746) return x > 0 ? Infinity : 0;
  const k = Math.floor(x * Math.LOG2E + 0.5);
  const r = x - k * LOG_TWO_HIGH - k * LOG_TWO_LOW;
  const s = r * r;
  const even =
    1 / 2 +
    s * (1 / 24 + s * (1 / 720 + s * (1 / 40320 + s * (1 / 3628800 + s * (1 / 479001600)))));
  const odd =
    1 / 6 +
    s * (1 / 120 + s * (1 / 5040 + s * (1 / 362880 + s * (1 / 39916800 + s * (1 / 6227020800)))));
  const value = 1 + (r + s * (even + r * odd));
  return Math.abs(k) < 1000 ? value * powerOfTwo((k + 1023) | 0) : scaledInTwoSteps(value, k);
}
