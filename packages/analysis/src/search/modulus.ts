import { integerIn } from '@prng/core/engine';
import { bitLength, factor, isPrime } from '@prng/core/integers';
import { spectralScores } from '../lattice/spectral.js';
import { maximalMultipliers } from './maximal-multipliers.js';
import { checkTop, type Search, type Top } from './search.js';
import { indexSampler } from './slicing.js';
import { lcgSpec } from './spec.js';

/** Options of {@link modulusSearch}. */
export interface ModulusOptions {
  /** The register's width, from 3 to 128. */
  bits: number;
  /** Leaves one bit for the sign, as Kurita does. */
  signed?: boolean;
  /** 10 by default. */
  top?: Top;
}

/** A prime modulus, with a fair multiplier to start from. */
export interface ModulusResult {
  spec: string;
  m: bigint;
  /** Such as `2^35-2^5+1`. */
  form: string;
  a: bigint;
  /** m - 1 if `a` is proved a primitive root; `null` if m - 1 was not factored. */
  period: bigint | null;
  /** Of `a`, in dimensions 2 to 8. */
  minScore: number;
  /** Above 2^64, primality is tested (Baillie-PSW) and not proved. */
  probablePrime: boolean;
}

/** The primes 2^a - 2^b ± 1 that have a bits, with their forms. */
function primesOfWidth(a: number): Map<bigint, string> {
  const forms = new Map<bigint, string>();
  const power = 1n << BigInt(a);
  for (let b = 1; b < a; b++) {
    for (const one of [1n, -1n]) {
      const m = power - (1n << BigInt(b)) + one;
      const form = m === power - 1n ? `2^${a}-1` : `2^${a}-2^${b}${one > 0n ? '+' : '-'}1`;
      if (bitLength(m) === a && !forms.has(m) && isPrime(m)) forms.set(m, form);
    }
  }
  return forms;
}

const TRIED_MULTIPLIERS = 32;

function describe(key: string): ModulusResult {
  const m = BigInt(key);
  const { primes: factors, unfactored } = factor(m - 1n, { budget: 2 ** 19 });
  const maximal = unfactored === 1n ? maximalMultipliers(m, false, { factors }) : undefined;
  const draw = indexSampler(1, 0, m - 1n);
  let best = { a: 1n, minScore: 0 };
  for (let tried = 0; tried < TRIED_MULTIPLIERS; ) {
    const a = 1n + draw();
    if (maximal?.test(a) === false) continue;
    tried++;
    const { minScore } = spectralScores(a, m);
    if (minScore > best.minScore) best = { a, minScore };
  }
  const form = primesOfWidth(bitLength(m)).get(m) as string;
  return {
    spec: lcgSpec(best.a, 0n, m),
    m,
    form,
    ...best,
    period: maximal?.period ?? null,
    probablePrime: m >> 64n > 0n,
  };
}

/**
 * Kurita's steps P1 and P2 (1976): the primes 2^a - 2^b ± 1 that fit a register, largest first.
 *
 * @example
 * runSearch(modulusSearch({ bits: 36, signed: true }));
 */
export function modulusSearch({
  bits,
  signed = false,
  top = 10,
}: ModulusOptions): Search<ModulusResult> {
  const widest = integerIn(bits, 'the width in bits', 3, 128) - Number(signed);
  const wanted = checkTop(top);
  return {
    settings: { bits, signed, top },
    method: `primes 2^a - 2^b ± 1 below 2^${widest}, largest first`,
    slices: widest - 1,
    top: wanted,
    run: (slice) => ({
      hits: [...primesOfWidth(widest - slice).keys()].map((m, i) => ({
        key: String(m),
        rank: [slice, i],
      })),
      examined: 0,
    }),
    settled: (best) => best.length >= wanted,
    describe,
  };
}
