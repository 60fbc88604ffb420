// Generators that people will know by name, told by their parameters.
import type { LaggedRecurrence, RecoveredCongruence } from '@prng/analysis';
import { modPow } from '@prng/core/integers';
import {
  degree,
  formatPolynomial,
  type Polynomial,
  type PolynomialDescription,
  prbsName,
  reciprocal,
} from '@prng/gf2';
import type { LfsrForm } from '@prng/gfsr';
import type { LinearStructure } from '@prng/tests';
import { listGenerators } from '../generators/families.js';
import { parseGenerator } from '../generators/parse.js';

type Identity = Pick<LinearStructure, 'knownAs' | 'description'>;

export const CONGRUENCES: (Identity & { a: bigint; m: bigint; c: bigint })[] = [
  { knownAs: 'RANDU', description: 'randu', a: 65539n, c: 0n, m: 2n ** 31n },
  {
    knownAs: "Park and Miller's minstd",
    description: 'minstd',
    a: 16807n,
    c: 0n,
    m: 2n ** 31n - 1n,
  },
  {
    knownAs: "C++'s minstd_rand",
    description: 'minstd-48271',
    a: 48271n,
    c: 0n,
    m: 2n ** 31n - 1n,
  },
  {
    knownAs: 'java.util.Random and drand48',
    description: 'java',
    a: 25214903917n,
    c: 11n,
    m: 2n ** 48n,
  },
  { knownAs: "Microsoft's rand", a: 214013n, c: 2531011n, m: 2n ** 31n },
  { knownAs: "the C standard's sample rand", a: 1103515245n, c: 12345n, m: 2n ** 31n },
  { knownAs: "Numerical Recipes' ranqd1", a: 1664525n, c: 1013904223n, m: 2n ** 32n },
  { knownAs: "the VAX's MTH$RANDOM", a: 69069n, c: 1n, m: 2n ** 32n },
  { knownAs: "Delphi's Random", a: 134775813n, c: 1n, m: 2n ** 32n },
  {
    knownAs: "Knuth's MMIX generator",
    a: 6364136223846793005n,
    c: 1442695040888963407n,
    m: 2n ** 64n,
  },
  { knownAs: "Wichmann and Hill's generator", a: 16555425264690n, c: 0n, m: 27817185604309n },
  { knownAs: 'Alea', a: 2091639n * 2n ** 64n, c: 0n, m: 2091639n * 2n ** 96n - 1n },
  { knownAs: 'lehmer64', a: 0xda942042e4dd58b5n, c: 0n, m: 2n ** 128n },
  {
    knownAs: "PCG64's LCG",
    a: 0x2360ed051fc65da44385df649fccf645n,
    c: 0x5851f42d4c957f2d14057b7ef767814fn,
    m: 2n ** 128n,
  },
];

/** A double or a long word is often made of several outputs. */
const STRIDES = [
  '',
  'every second output of ',
  'every third output of ',
  'every fourth output of ',
];

/** Only the modulus and the multiplier are compared. A lattice can show as little as an eighth of the first. */
export function congruenceIdentity({
  modulus,
  multiplier,
  model,
  hasKnownIncrement,
}: RecoveredCongruence): Identity {
  if (modulus === null) return {};
  for (const [i, stride] of STRIDES.entries()) {
    const known = CONGRUENCES.find(
      ({ a, m }) =>
        m % modulus === 0n && m / modulus <= 16n && modPow(a, i + 1, modulus) === multiplier,
    );
    if (!known) continue;
    const { knownAs, a, c, m, description = `lcg:a=${a},c=${c},m=${m}` } = known;
    const differs = hasKnownIncrement && i === 0 && model?.c !== c;
    return { knownAs: `${stride}${knownAs}`, ...(!differs && { description }) };
  }
  return {};
}

const LAGGED: Record<string, string | undefined> = {
  '31, 3, sum': "glibc's random",
  '55, 24, sum': "Mitchell and Moore's additive generator",
  '55, 24, difference': "Knuth's subtractive generator, or ran3",
  '55, 34, difference': ".NET's seeded Random",
  '24, 10, difference': "RANLUX's base, ranlux24_base",
  '12, 5, difference': 'ranlux48_base',
  '100, 37, difference': "Knuth's ran_array",
  '607, 273, sum': "Go's math/rand",
  '250, 103, xor': 'R250',
  '250, 147, xor': 'R250',
};

export function laggedIdentity({ lags, operation }: LaggedRecurrence): Identity {
  const knownAs = LAGGED[[...lags, operation].join(', ')];
  return knownAs ? { knownAs } : {};
}

const XORSHIFT32 = 0x1003ec241n;

/** The characteristic polynomials of shift registers that have other outputs or names than ours. */
const POLYNOMIALS = new Map<Polynomial, string>([
  [0x1000000010046d8b3f985d65ffd3c8001n, "Marsaglia's xorshift128"],
  [0x10018b73aa7cc9b71n, 'xorshift64*'],
  [0x101f9f801f6fd0098bd82fd40e01730f9n, "xorshift128+, which V8's Math.random uses"],
  [0x100fc65a2006254b11b489db6de18fc01n, 'the xoshiro128 family'],
  [0x10003c03c3f3ecb1904b4edcf26259f850280002bcefd1a5e9d116f2bb0f0f001n, 'the xoshiro256 family'],
  [0x104baaf47afe41f3b47b579n, "L'Ecuyer's taus88"],
]);

/** The named generators of ours that have this polynomial. Tempering does not change it. */
function namesWith(polynomial: Polynomial): string[] {
  const period = `2^${degree(polynomial)} - 1`;
  return listGenerators()
    .filter((listed) => listed.period === period)
    .map(({ name }) => name)
    .filter((name) => {
      const { transition } = parseGenerator(name)(1).describe();
      return transition.kind === 'linear' && transition.polynomial === polynomial;
    });
}

/** The standards write a pattern's lags as exponents, so its own recurrence is that of their reciprocal. */
export function patternIdentity(polynomial: Polynomial): Identity {
  const [pattern, reversed] = [reciprocal(polynomial), polynomial].map(prbsName);
  if (pattern) return { knownAs: pattern, description: `lfsr:poly=${pattern}` };
  return reversed ? { knownAs: `${reversed}, run backwards` } : {};
}

/** For the contents of a hardware register. */
export function registerIdentity({ form, width, mask, polynomial }: LfsrForm): Required<Identity> {
  const pattern = prbsName(polynomial);
  const hex = `0x${mask.toString(16).toUpperCase()}`;
  const terms = pattern ?? formatPolynomial(polynomial);
  if (form === 'fibonacci') {
    return {
      knownAs: `the ${width}-bit Fibonacci register of ${terms}`,
      description: `lfsr:poly=${terms}`,
    };
  }
  const knownAs = `the ${width}-bit Galois register with the mask ${hex}${pattern ? `, which gives ${pattern}` : ''}`;
  return { knownAs, description: `lfsr:mask=${hex}` };
}

/** Outputs that are reordered or inverted keep the generator's polynomial as a factor of their own. */
export function linearIdentity(
  polynomial: Polynomial,
  { factors }: PolynomialDescription,
): Identity {
  if (polynomial === XORSHIFT32) {
    return { knownAs: "Marsaglia's xorshift32", description: 'xorshift:w=32,a=13,b=17,c=5' };
  }
  for (const candidate of [polynomial, ...factors.map((factor) => factor.polynomial)]) {
    const pattern = patternIdentity(candidate);
    if (pattern.knownAs) return pattern;
    const names = namesWith(candidate);
    const knownAs = POLYNOMIALS.get(candidate) ?? names.join(' or ');
    if (knownAs) return { knownAs, ...(names.length > 0 && { description: names[0] }) };
  }
  return {};
}
