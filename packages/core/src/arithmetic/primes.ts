import { toBigInt } from '../arguments/whole-numbers.js';
import type { Integer } from '../contract/contract.js';
import { isqrt, mod, modPow } from './modular.js';

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** n as odd * 2^twos. */
function splitTwos(n: bigint): [odd: bigint, twos: number] {
  let odd = n;
  let twos = 0;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  return [odd, twos];
}

function jacobi(top: bigint, bottom: bigint): number {
  let a = mod(top, bottom);
  let n = bottom;
  let sign = 1;
  while (a !== 0n) {
    const [odd, twos] = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

function passesMillerRabin(n: bigint): boolean {
  const [odd, twos] = splitTwos(n - 1n);
  let power = modPow(2n, odd, n);
  if (power === 1n) return true;
  for (let i = 0; i < twos; i++, power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

/** The strong Lucas test with Selfridge's parameters: P = 1, and D the first non-residue. */
function passesLucas(n: bigint): boolean {
  if (isqrt(n) ** 2n === n) return false;
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : -d + 2n;
  const q = (1n - d) / 4n;
  const half = (x: bigint) => mod((x & 1n ? x + n : x) >> 1n, n);
  const [odd, twos] = splitTwos(n + 1n);
  let u = 0n;
  let v = 2n;
  let qPower = 1n;
  const double = () => {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === '1') [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++, double()) if (v === 0n) return true;
  return false;
}

/**
 * The Baillie-PSW test. It is proved exact below 2^64. Above, `false` is certain, and no
 * composite number is known to give `true`.
 */
export function isPrime(candidate: Integer): boolean {
  const n = toBigInt(candidate, 'a prime');
  if (n < 2n) return false;
  for (const prime of SMALL_PRIMES) if (n % prime === 0n) return n === prime;
  return n < 41n * 41n || (passesMillerRabin(n) && passesLucas(n));
}
