/**
 * Chernoff's bound on the probability that a sum of mean 0 lies at least as far out as `sum`, on its side:
 * for every t of that sign it is at most exp(logMgf(t) - t sum). The best t is near sum / variance for a
 * normal sum, and smaller where the terms are skewed.
 */
export function chernoffBound(
  logMgf: (t: number) => number,
  sum: number,
  variance: number,
): number {
  let exponent = 0;
  for (let step = -48; step <= 12; step++) {
    const t = (2 ** (step / 4) * sum) / variance;
    const candidate = logMgf(t) - t * sum;
    // Where the mgf overflows, the candidate is not a number.
    if (candidate < exponent) exponent = candidate;
  }
  return Math.exp(exponent);
}
