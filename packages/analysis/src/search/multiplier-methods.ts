// The ways of choosing candidates for the multiplier sieve.
import type { Seed } from '@prng/core';
import { expandBits, SeedExpander } from '@prng/core/engine';
import { bitLength, modInverse, modPow } from '@prng/core/integers';
import {
  candidatesBetween,
  type MaximalMultipliers,
  multiplyModulo,
} from './maximal-multipliers.js';
import type { MultiplierSieve } from './multiplier-sieve.js';

/** Offers the sieve a slice's candidates, and returns how many there were. */
export interface Method {
  description: string;
  counts?: string;
  slices: number;
  feed(slice: number, sieve: MultiplierSieve): number;
}

export interface Scope {
  m: bigint;
  h: bigint;
  from: bigint;
  to: bigint;
  maximal: MaximalMultipliers;
}

const COUNTS = 'multipliers of maximal period';

/** Cuts `count` items into slices of up to `most`, and small jobs finely enough to be shared. */
export function slicing(count: bigint | number, most: number) {
  const total = Number(count);
  if (total > 2 ** 44) {
    throw new RangeError(
      `${count} candidates are too many to try: narrow them (--from, --to), or sample them`,
    );
  }
  const size = Math.min(most, Math.max(256, Math.ceil(total / 64)));
  const bounds = (slice: number) => [slice * size, Math.min(total, (slice + 1) * size)];
  return { slices: Math.ceil(total / size), bounds };
}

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
  const [modulus, least, greatest] = [m, from, to].map(Number);
  const whole = least <= 2 && greatest >= modulus - 2;
  // Exponents are 2 i + 1, below (m - 1) / 2.
  const { slices, bounds } = slicing((m - 1n) / 4n, 2 ** 20);
  return {
    slices,
    feed(slice, sieve) {
      const [first, end] = bounds(slice);
      const shared = new Uint8Array(end - first);
      for (const prime of primesOfOrder.slice(1)) {
        for (
          let i = (prime - ((first + (prime + 1) / 2) % prime)) % prime;
          i < shared.length;
          i += prime
        )
          shared[i] = 1;
      }
      const power = (exponent: number) => modPow(root, BigInt(exponent), m);
      const [forward, backward] = [power(2), modInverse(power(2), m)].map(Number);
      let [a, inverse] = [power(2 * first + 1), modInverse(power(2 * first + 1), m)].map(Number);
      let examined = 0;
      for (let i = 0; i < shared.length; i++) {
        if (!shared[i]) {
          const wanted = whole
            ? 2
            : Number(a >= least && a <= greatest) + Number(inverse >= least && inverse <= greatest);
          examined += wanted;
          if (wanted && sieve.mayPass(a)) {
            for (const x of [BigInt(a), modInverse(BigInt(a), m)])
              if (x >= from && x <= to) sieve.offer(x);
          }
        }
        a = multiplyModulo(a, forward, modulus);
        if (!whole) inverse = multiplyModulo(inverse, backward, modulus);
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
    counts: COUNTS,
    ...(wide ? byPowers(scope, primesOfOrder) : byInterval(scope)),
  };
}

/** Draws from `count` indices. Each slice has a stream of its own. */
export function indexSampler(seed: Seed, slice: number, count: bigint): () => bigint {
  const expander = new SeedExpander(
    `${typeof seed === 'string' ? 'text' : 'integer'} ${seed} ${slice}`,
  );
  const bits = bitLength(count) + 16;
  return () => expandBits(expander, bits) % count;
}

export function random({ h, from, to, maximal }: Scope, samples: number, seed: Seed): Method {
  const candidates = candidatesBetween(maximal, from, to);
  const { slices, bounds } = slicing(candidates.count > 0n ? samples : 0, 2 ** 16);
  return {
    description: `random: ${samples.toLocaleString('en')} samples from the seed ${seed}`,
    counts: 'samples',
    slices,
    feed(slice, sieve) {
      const draw = indexSampler(seed, slice, candidates.count);
      const [first, end] = bounds(slice);
      for (let i = first; i < end; i++) {
        const a = candidates.at(draw());
        if (sieve.mayPass(Number(a % h))) sieve.offer(a, maximal.test);
      }
      return end - first;
    },
  };
}

/** Kurita's multipliers that need only shifts and additions. */
export function sparse({ m, from, to, maximal }: Scope): Method {
  const all = new Set<bigint>();
  const below = (power: bigint) =>
    Array.from({ length: bitLength(power) - 1 }, (_, i) => 1n << BigInt(i));
  for (const first of below(4n * m)) {
    for (const second of below(first)) {
      for (const third of [0n, ...below(second)]) {
        for (const a of [first + second, first - second].flatMap((x) => [x + third, x - third])) {
          if (a >= from && a <= to && maximal.residues.includes(a % maximal.step)) all.add(a);
        }
      }
    }
  }
  const candidates = [...all];
  const { slices, bounds } = slicing(candidates.length, 2 ** 14);
  return {
    description: 'sparse: every multiplier 2^i ± 2^j or 2^i ± 2^j ± 2^k',
    counts: 'multipliers of that form',
    slices,
    feed(slice, sieve) {
      const part = candidates.slice(...bounds(slice));
      for (const a of part) sieve.offer(a, maximal.test);
      return part.length;
    },
  };
}
