// Schoolbook versions to compare with.
export const naiveDegree = (p) => (p ? p.toString(2).length - 1 : -1);

export function naiveProduct(a, b) {
  let product = 0n;
  for (let i = 0n; b >> i; i++) if ((b >> i) & 1n) product ^= a << i;
  return product;
}

export function naiveRemainder(a, b) {
  const n = naiveDegree(b);
  let rest = a;
  for (let i = naiveDegree(a); i >= n; i--) if (rest >> BigInt(i)) rest ^= b << BigInt(i - n);
  return rest;
}

export function naiveIsIrreducible(f) {
  for (let d = 2n; 2 * naiveDegree(d) <= naiveDegree(f); d++) {
    if (naiveRemainder(f, d) === 0n) return false;
  }
  return f > 1n;
}

/** For f with a constant term. */
export function naiveOrder(f) {
  let order = 1n;
  for (let power = naiveRemainder(2n, f); power !== 1n; order++)
    power = naiveRemainder(power << 1n, f);
  return order;
}
