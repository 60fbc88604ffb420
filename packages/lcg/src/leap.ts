import type { Integer } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { gcd, mod, modInverse } from '@prng/core/integers';
import type { Congruence } from './parameters.js';

/**
 * The congruence that takes `steps` steps at once. A negative number goes backwards, and throws
 * if the multiplier has no inverse.
 */
export function leap({ a, c, m }: Congruence, steps: Integer): Congruence {
  const distance = toBigInt(steps, 'a jump');
  if (distance < 0n) {
    if (gcd(a, m) !== 1n) {
      throw new RangeError(`cannot jump backwards: the multiplier ${a} has no inverse modulo ${m}`);
    }
    const inverse = modInverse(a, m);
    return leap({ a: inverse, c: mod(-inverse * c, m), m }, -distance);
  }
  let times = 1n % m;
  let plus = 0n;
  for (const digit of distance.toString(2)) {
    [times, plus] = [(times * times) % m, (times * plus + plus) % m];
    if (digit === '1') [times, plus] = [(a * times) % m, (a * plus + c) % m];
  }
  return { a: times, c: plus, m };
}
