import { toBigInt } from '../arguments/whole-numbers.js';
import type { Integer } from '../contract/contract.js';
import { gcd, isqrt } from './modular.js';
import { isPrime } from './primes.js';

/** What is known of a number's factors. */
export interface Factorization {
  /** Prime factors in increasing order, with repeats. */
  primes: bigint[];
  /** The composite part that the budget did not split; 1 when the factoring is complete. */
  unfactored: bigint;
}

/** Limits and hints for {@link factor}. */
export interface FactorOptions {
  /** Primes to try first. Each is checked to be prime; those that do not divide are passed over. */
  factors?: readonly Integer[];
  /** Steps of Pollard's rho. The default, 2^23, finds most factors of up to 13 digits. */
  budget?: number;
}

const TRIAL_LIMIT = 1000n;
const STEPS_PER_GCD = 128;

/** Brent's form of Pollard's rho: a proper divisor, or `undefined` once the budget is spent. */
function findDivisor(n: bigint, budget: { steps: number }): bigint | undefined {
  const root = isqrt(n);
  if (root * root === n) return root;
  for (let increment = 1n; budget.steps > 0; increment++) {
    // A batch can catch all factors at once; later tries look after every step.
    const batch = increment === 1n ? STEPS_PER_GCD : 1;
    let x = 2n;
    let anchor = 2n;
    let product = 1n;
    let divisor = 1n;
    for (let step = 1; divisor === 1n && budget.steps-- > 0; step++) {
      x = (x * x + increment) % n;
      product = (product * (x - anchor)) % n;
      if (step % batch === 0) divisor = gcd(product, n);
      if ((step & (step - 1)) === 0) anchor = x;
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return undefined;
}

/** Factors a positive integer as far as the budget allows. Throws on a hint that is not prime. */
export function factor(n: Integer, options: FactorOptions = {}): Factorization {
  let rest = toBigInt(n, 'the number to factor');
  if (rest < 1n) throw new RangeError(`only positive integers are factored, not ${n}`);
  const budget = { steps: options.budget ?? 2 ** 23 };
  if (!(budget.steps >= 0)) {
    throw new RangeError(`the budget must be a number of steps from 0 up, not ${budget.steps}`);
  }
  const primes: bigint[] = [];
  const divideOut = (prime: bigint) => {
    for (; rest % prime === 0n; rest /= prime) primes.push(prime);
  };
  for (const hint of options.factors ?? []) {
    const prime = toBigInt(hint, 'a factor');
    if (!isPrime(prime)) throw new RangeError(`the factor ${prime} is not prime`);
    divideOut(prime);
  }
  for (let divisor = 2n; divisor < TRIAL_LIMIT && divisor <= rest; divisor++) divideOut(divisor);

  const pending = rest > 1n ? [rest] : [];
  for (const part of pending) {
    const prime = isPrime(part);
    const divisor = prime || gcd(part, rest) === 1n ? undefined : findDivisor(part, budget);
    if (prime) divideOut(part);
    else if (divisor) pending.push(divisor, part / divisor);
  }
  return { primes: primes.sort((a, b) => (a < b ? -1 : 1)), unfactored: rest };
}
