/** The integer nearest to p / q, for q > 0. */
export function roundedQuotient(p: bigint, q: bigint): bigint {
  return p < 0n ? -((q - 2n * p) / (2n * q)) : (q + 2n * p) / (2n * q);
}

/** The vectors (x0, y0) and (x1, y1). */
export type PlaneBasis = [x0: bigint, y0: bigint, x1: bigint, y1: bigint];

/** Lagrange's reduction of the lattice x + a y = 0 (mod h). The first vector is a shortest one. */
export function reducePlane(a: bigint, h: bigint): PlaneBasis {
  // Euclid's algorithm on the first coordinates does most of it, and is cheaper.
  let x0 = a;
  let y0 = -1n;
  let x1 = h;
  let y1 = 0n;
  while (x0 > y0 && x0 > -y0) {
    const quotient = x1 / x0;
    const x = x1 - quotient * x0;
    const y = y1 - quotient * y0;
    x1 = x0;
    y1 = y0;
    x0 = x;
    y0 = y;
  }
  for (;;) {
    const square = x0 * x0 + y0 * y0;
    const quotient = roundedQuotient(x0 * x1 + y0 * y1, square);
    const x = x1 - quotient * x0;
    const y = y1 - quotient * y0;
    if (x * x + y * y >= square) return [x0, y0, x, y];
    x1 = x0;
    y1 = y0;
    x0 = x;
    y0 = y;
  }
}
