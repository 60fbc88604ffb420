// The exact moments of the numbers of ascending runs in a random order of n values, from Knuth,
// "Seminumerical Algorithms" (1981), section 3.3.2 G. All are for runs of length p or more.

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

export function meanRuns(n: number, p: number): number {
  return ((n + 1) * p) / factorial(p + 1) - (p - 1) / factorial(p);
}

/** For p + q <= n. */
export function runCovariance(n: number, p: number, q: number): number {
  const s = p + q;
  const pq = p * q;
  const both = factorial(p + 1) * factorial(q + 1);
  return (
    meanRuns(n, Math.max(p, q)) +
    (n + 1) * ((s * (1 - pq) + pq) / both - (2 * s) / factorial(s + 1)) +
    (2 * (s - 1)) / factorial(s) +
    ((s * s - s - 2) * pq - s * s - pq * pq + 1) / both
  );
}
