/** Swan's theorem (1962): whether x^n + x^m + 1 has an even number of factors, and so is reducible. */
export function swanRulesOut(n: number, m: number): boolean {
  if (n % 2 === 0) return m % 2 === 0 || (n !== 2 * m && (n * m) % 8 < 4);
  // With n and m both odd, the reciprocal has the even middle exponent n - m.
  const even = m % 2 === 0 ? m : n - m;
  return ((2 * n) % even === 0 ? [1, 7] : [3, 5]).includes(n % 8);
}
