// The logarithms of Poisson and binomial chances, after Loader, "Fast and Accurate Computation of
// Binomial Probabilities" (2000). Factorials would cancel, and leave no digit for a mean of 10^15.
import { portableLog, portableLogExcess } from '@prng/core/engine';

const TWO_PI = 2 * Math.PI;
const LOG_ROOT_TWO_PI = /* @__PURE__ */ portableLog(TWO_PI) / 2;

/** From here on, five terms of Stirling's series give all digits. */
const SERIES_FROM = 16;

let smallErrors: number[] | undefined;

/** log k! less k log k - k + log(2 pi k) / 2. */
function stirlingError(k: number): number {
  if (k >= SERIES_FROM) {
    const s = 1 / (k * k);
    return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / k;
  }
  let factorial = 1;
  smallErrors ??= Array.from({ length: SERIES_FROM }, (_, n) => {
    factorial *= n || 1;
    return portableLog(factorial) - n * portableLog(n) + n - portableLog(TWO_PI * n) / 2;
  });
  return smallErrors[k];
}

/** k log(k / mean) - (k - mean), for k = mean + excess. */
function deviance(excess: number, mean: number): number {
  const t = excess / mean;
  return (mean + excess) * portableLogExcess(t) + excess * t;
}

export const logOfOneLess = (p: number): number => portableLogExcess(-p) - p;

/** The excess k - mean is passed apart, since a huge k has been rounded. */
export function logPoisson(k: number, excess: number, mean: number): number {
  if (k === 0) return -mean;
  return -stirlingError(k) - deviance(excess, mean) - LOG_ROOT_TWO_PI - portableLog(k) / 2;
}

export function logBinomial(k: number, excess: number, n: number, p: number): number {
  if (k === 0 || k === n) return n * (k === 0 ? logOfOneLess(p) : portableLog(p));
  const errors = stirlingError(n) - stirlingError(k) - stirlingError(n - k);
  return (
    errors -
    deviance(excess, n * p) -
    deviance(-excess, n * (1 - p)) -
    portableLog((TWO_PI * k * (n - k)) / n) / 2
  );
}
