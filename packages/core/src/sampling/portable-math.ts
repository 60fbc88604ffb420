/**
 * log x for 0 < x <= 1. Engines round `Math.log` as they like, and the variates must be the same
 * everywhere, so this uses arithmetic alone: log x = 2 atanh((x - 1) / (x + 1)) near 1.
 */
export function portableLog(x: number): number {
  let scaled = x;
  let doublings = 0;
  for (; scaled < Math.SQRT1_2; scaled *= 2) doublings++;
  const z = (scaled - 1) / (scaled + 1);
  const square = z * z;
  // The series is z + z^3/3 + z^5/5 + ... With |z| < 0.172, the terms after z^21 are below 2^-53 of it.
  let series = 0;
  for (let k = 21; k > 0; k -= 2) series = series * square + 1 / k;
  return 2 * z * series - doublings * Math.LN2;
}
