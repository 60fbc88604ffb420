/** With f = floor((a i + b) / m), the sums over 0 <= i < n of f, i f, i^2 f, f^2, i f^2 and f^3. */
export interface FloorSums {
  f: bigint;
  if: bigint;
  iif: bigint;
  ff: bigint;
  iff: bigint;
  fff: bigint;
}

/** The sums of 1, i, i^2 and i^3 over 0 <= i < n. */
export function powerSums(n: bigint): [bigint, bigint, bigint, bigint] {
  const linear = (n * (n - 1n)) / 2n;
  return [n, linear, (linear * (2n * n - 1n)) / 3n, linear * linear];
}

/** In O(log m) steps, like Euclid's algorithm, for a, b >= 0. */
export function floorSums(n: bigint, a: bigint, b: bigint, m: bigint): FloorSums {
  const [p0, p1, p2, p3] = powerSums(n);
  // f is the line q i + r plus the floor for the remainders of a and b.
  const q = a / m;
  const r = b / m;
  const rest = properFloorSums(n, a % m, b % m, m, p1, p2);
  const line = [q * p1 + r * p0, q * p2 + r * p1, q * p3 + r * p2];
  const lineSquared = [q * line[1] + r * line[0], q * line[2] + r * line[1]];
  const lineTimesRest = [q * rest.if + r * rest.f, q * rest.iif + r * rest.if];
  return {
    f: line[0] + rest.f,
    if: line[1] + rest.if,
    iif: line[2] + rest.iif,
    ff: lineSquared[0] + 2n * lineTimesRest[0] + rest.ff,
    iff: lineSquared[1] + 2n * lineTimesRest[1] + rest.iff,
    fff:
      q * (lineSquared[1] + 3n * (lineTimesRest[1] + rest.iff)) +
      r * (lineSquared[0] + 3n * (lineTimesRest[0] + rest.ff)) +
      rest.fff,
  };
}

/**
 * For a, b < m, counts by rows instead of columns: f exceeds j from i = u(j) on, and
 * u(j) = ceil((m (j + 1) - b) / a) is a floor of the same kind with a and m exchanged.
 */
function properFloorSums(
  n: bigint,
  a: bigint,
  b: bigint,
  m: bigint,
  p1: bigint,
  p2: bigint,
): FloorSums {
  const rows = n > 0n ? (a * (n - 1n) + b) / m : 0n;
  if (rows === 0n) return { f: 0n, if: 0n, iif: 0n, ff: 0n, iff: 0n, fff: 0n };
  const u = floorSums(rows, m, m - b + a - 1n, a);
  return {
    f: rows * n - u.f,
    if: rows * p1 - (u.ff - u.f) / 2n,
    iif: rows * p2 - (2n * u.fff - 3n * u.ff + u.f) / 6n,
    ff: rows * rows * n - 2n * u.if - u.f,
    iff: rows * rows * p1 - u.iff + u.if - (u.ff - u.f) / 2n,
    fff: rows ** 3n * n - 3n * (u.iif + u.if) - u.f,
  };
}
