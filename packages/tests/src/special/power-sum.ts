/** So many terms are added one by one. After them, the formula's next term is below 1e-13 of the sum. */
const DIRECT_TERMS = 256;

/** The sum of k^-s for k from `first` to `last`, by the Euler-Maclaurin formula. */
export function powerSum(first: number, last: number, s: number): number {
  const a = first + DIRECT_TERMS;
  let sum = 0;
  for (let k = Math.min(last, a - 1); k >= first; k--) sum += k ** -s;
  if (last < a) return sum;
  const logRatio = Math.log1p((last - a) / a);
  const integral = s === 1 ? logRatio : (a ** (1 - s) * Math.expm1((1 - s) * logRatio)) / (1 - s);
  const drop = (power: number) => a ** -power - last ** -power;
  const corrections = (s * drop(s + 1)) / 12 - (s * (s + 1) * (s + 2) * drop(s + 3)) / 720;
  return sum + integral + (a ** -s + last ** -s) / 2 + corrections;
}
