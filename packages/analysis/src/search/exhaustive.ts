import { modInverse, modPow } from '@prng/core/integers';
import { SCREEN_BATCH } from '../lattice/plane-screen.js';
import { candidatesBetween, multiplyModulo } from './maximal-multipliers.js';
import type { Method, Scope } from './multiplier-methods.js';
import { slicing } from './slicing.js';

function byInterval({ h, from, to, maximal }: Scope): Pick<Method, 'slices' | 'feed'> {
  const candidates = candidatesBetween(maximal, from, to);
  const { slices, bounds } = slicing(candidates.count, 2 ** 17);
  return {
    slices,
    feed(slice, sieve) {
      let examined = 0;
      for (let [index, end] = bounds(slice); index < end; index++) {
        const a = candidates.at(BigInt(index));
        if (!maximal.test(a)) continue;
        examined++;
        if (sieve.mayPass(Number(a % h))) sieve.offer(a);
      }
      return examined;
    },
  };
}

/** For i from `first`, whether 2 i + 1 is a multiple of one of the odd primes. */
function sharedExponents(first: number, end: number, primes: number[]): Uint8Array {
  const shared = new Uint8Array(end - first);
  for (const prime of primes) {
    const start = (prime - ((first + (prime + 1) / 2) % prime)) % prime;
    for (let i = start; i < shared.length; i += prime) shared[i] = 1;
  }
  return shared;
}

/**
 * The primitive roots of a prime are g^k for k prime to m - 1, which spares testing each number.
 * A root and its inverse have the same lattice, so only half the exponents are needed.
 */
function byPowers(
  { m, from, to, maximal }: Scope,
  primesOfOrder: number[],
): Pick<Method, 'slices' | 'feed'> {
  let root = 2n;
  while (!maximal.test(root)) root++;
  const roots = [root, modInverse(root, m)];
  // Each power is one product with a table's entry, so that none waits for the one before.
  const [forward, backward] = roots.map((g) =>
    Float64Array.from({ length: SCREEN_BATCH }, (_, i) => Number(modPow(g, BigInt(2 * i), m))),
  );
  const [modulus, least, greatest] = [m, from, to].map(Number);
  const whole = least <= 2 && greatest >= modulus - 2;
  const inside = (a: number) => Number(a >= least && a <= greatest);
  // Exponents are 2 i + 1, below (m - 1) / 2.
  const { slices, bounds } = slicing((m - 1n) / 4n, 2 ** 20);
  return {
    slices,
    feed(slice, sieve) {
      const [first, end] = bounds(slice);
      const shared = sharedExponents(first, end, primesOfOrder.slice(1));
      const batch = new Float64Array(SCREEN_BATCH);
      let bases = roots.map((g) => Number(modPow(g, BigInt(2 * first + 1), m)));
      const leaps = roots.map((g) => Number(modPow(g, BigInt(2 * SCREEN_BATCH), m)));
      let examined = 0;
      for (let start = 0; start < shared.length; start += SCREEN_BATCH) {
        let count = 0;
        for (let i = 0; i < SCREEN_BATCH && start + i < shared.length; i++) {
          if (shared[start + i]) continue;
          const a = multiplyModulo(bases[0], forward[i], modulus);
          const wanted = whole
            ? 2
            : inside(a) + inside(multiplyModulo(bases[1], backward[i], modulus));
          examined += wanted;
          if (wanted) batch[count++] = a;
        }
        for (let i = sieve.screen(batch, count); i-- > 0; ) {
          if (!sieve.mayPass(batch[i])) continue;
          const a = BigInt(batch[i]);
          for (const x of [a, modInverse(a, m)]) if (x >= from && x <= to) sieve.offer(x);
        }
        bases = bases.map((base, i) => multiplyModulo(base, leaps[i], modulus));
      }
      return examined;
    },
  };
}

/** Kurita's steps P3 and P4. */
export function exhaustive(scope: Scope): Method {
  const { m, from, to, maximal } = scope;
  const { primesOfOrder } = maximal;
  const wide = primesOfOrder && m > 3n && 16n * (to - from) > m;
  const description = `exhaustive: every multiplier of maximal period from ${from} to ${to}`;
  return {
    description,
    counts: 'multipliers of maximal period',
    ...(wide ? byPowers(scope, primesOfOrder) : byInterval(scope)),
  };
}
