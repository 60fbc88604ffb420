// The ways of choosing candidates for the multiplier sieve.
import type { Seed } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { candidatesBetween, type MaximalMultipliers } from './maximal-multipliers.js';
import type { MultiplierSieve } from './multiplier-sieve.js';
import { indexSampler, slicing } from './slicing.js';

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
