import { type Fraction, fraction } from '../fraction.js';
import { floorSums, powerSums } from './floor-sums.js';

/** The numbers first + step i, for 0 <= i < count. */
export interface Progression {
  first: bigint;
  step: bigint;
  count: bigint;
}

/** The numbers in [0, limit) that equal `x` modulo `step`. */
export function residueClass(x: bigint, step: bigint, limit: bigint): Progression {
  const first = x % step;
  return { first, step, count: (limit - first + step - 1n) / step };
}

/** The sums of x and x^2. */
export function moments({ first, step, count }: Progression): [bigint, bigint] {
  const [p0, p1, p2] = powerSums(count);
  return [first * p0 + step * p1, first * first * p0 + 2n * first * step * p1 + step * step * p2];
}

/** With f = floor((a x + c) / m), the sums of x f, x^2 f and x f^2. */
export function floorMoments({ first, step, count }: Progression, a: bigint, c: bigint, m: bigint) {
  const sums = floorSums(count, a * step, a * first + c, m);
  const xf = first * sums.f + step * sums.if;
  return {
    xf,
    xxf: first * xf + step * (first * sums.if + step * sums.iif),
    xff: first * sums.ff + step * sums.iff,
  };
}

/**
 * The correlation of x and y over disjoint progressions that x -> y permutes, given the sum of
 * x y over each. `null` if there is only one value.
 */
export function correlationOver(
  parts: Progression[],
  sumOfProducts: (part: Progression) => bigint,
): Fraction | null {
  let count = 0n;
  let sum = 0n;
  let squares = 0n;
  let products = 0n;
  for (const part of parts) {
    const [first, second] = moments(part);
    count += part.count;
    sum += first;
    squares += second;
    products += sumOfProducts(part);
  }
  return count > 1n ? fraction(count * products - sum * sum, count * squares - sum * sum) : null;
}
