/** The probabilities that `draws` draws from `symbols` symbols show 0, 1, 2, ... different ones. */
export function occupancyPmf(symbols: number, draws: number): number[] {
  let pmf = [1, ...new Array<number>(symbols).fill(0)];
  for (let draw = 0; draw < draws; draw++) {
    pmf = pmf.map(
      (probability, s, old) => (probability * s + (old[s - 1] ?? 0) * (symbols - s + 1)) / symbols,
    );
  }
  return pmf;
}

/** The mean of n less the number of different values, among n drawn from k, for n up to about k. */
export function meanCollisions(n: number, k: number): number {
  // n - k + k (1 - 1/k)^n cancels badly, and its series does not.
  let mean = 0;
  for (let j = 2, term = (n * (n - 1)) / (2 * k); j < 24; j++) {
    mean += term;
    term *= -(n - j) / ((j + 1) * k);
  }
  return mean;
}
