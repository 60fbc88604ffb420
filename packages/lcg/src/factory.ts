import { type Listing, RandomGenerator, type Seed } from '@prng/core';
import { checkSeed, expandBits, isWhole, SeedExpander } from '@prng/core/engine';
import { bitLength, gcd } from '@prng/core/integers';
import { type Design, LcgEngine } from './lcg-engine.js';
import { type Congruence, isPowerOfTwo } from './parameters.js';
import type { Arithmetic } from './residues/residue.js';
import { uniformWords } from './uniform-words.js';
import { naturalToBigInt } from './wide-word.js';

/** Makes generators with one set of parameters. */
export interface LcgFactory {
  /** A generator from a seed, or without one from `crypto.getRandomValues`. */
  (seed?: Seed): RandomGenerator;
  /** Those of the state. For what the outputs do, see `inspect` in `@prng/report`. */
  readonly parameters: Congruence;
  /** Only a named generator has one. */
  readonly listing?: Listing;
  /** @internal For `restore`. */
  design(congruence: Congruence): Design;
}

/** A published way to turn an integer into the first state. */
export interface IntegerSeeding {
  /** The seeds that it takes. `odd` leaves out the even ones. */
  seeds(congruence: Congruence): { least: bigint; most: bigint; odd?: boolean };
  state(seed: bigint, congruence: Congruence): bigint;
}

/** The seed is x0 itself. Without an increment, 0 would lock the generator. */
const seedIsState: IntegerSeeding = {
  seeds: ({ c, m }) => ({ least: c === 0n ? 1n : 0n, most: m - 1n }),
  state: (seed) => seed,
};

/** Any seed of up to `bits` bits. */
export const seedsOfBits = (bits: bigint) => () => ({ least: 0n, most: (1n << bits) - 1n });

type Seeds = ReturnType<IntegerSeeding['seeds']>;

/** The seed as a `bigint`. Throws unless it is one of `seeds`. */
function checkedInteger(seed: unknown, seeds: Seeds): bigint {
  const whole = isWhole(seed) && seed >= 0 ? naturalToBigInt(seed) : -1n;
  if (whole >= seeds.least && whole <= seeds.most && !(seeds.odd && whole % 2n === 0n))
    return whole;
  throw badSeed(seed, seeds);
}

function badSeed(seed: unknown, { least, most, odd }: Seeds): RangeError {
  const cause = seed === 0 || seed === 0n ? ' (it locks a multiplicative generator at zero)' : '';
  const end = most > 2 ** 31 && isPowerOfTwo(most + 1n) ? `2^${bitLength(most)} - 1` : most;
  const size = most > Number.MAX_SAFE_INTEGER ? ' (a bigint from 2^53)' : '';
  return new RangeError(
    `bad seed ${String(seed)}${cause}: pass ${odd ? 'an odd' : 'a whole'} number from ${least} to ${end}${size}, or a string`,
  );
}

/** A multiplicative generator gets a state prime to m, which has the longest period. */
function hashedState(seed: string, { c, m }: Congruence): bigint {
  const expander = new SeedExpander(seed);
  for (;;) {
    // With 64 bits to spare, the remainder is as good as uniform.
    const x = expandBits(expander, bitLength(m) + 64) % m;
    if (c !== 0n || gcd(x, m) === 1n) return x;
  }
}

/** The design whose native output is the state. */
export function stateDesign(
  congruence: Congruence,
  arithmetic: Arithmetic,
  period?: bigint,
): Design {
  const { a, c, m } = congruence;
  const min = c === 0n && gcd(a, m) === 1n ? 1n : 0n;
  return {
    congruence,
    tag: 'state',
    output: { kind: 'state' },
    cost: 1,
    range: Object.freeze({ min, max: m - 1n }),
    floatSplit: 27,
    words: uniformWords(congruence, min),
    period,
    newResidue: arithmetic(congruence),
    native: (x) => x,
  };
}

/** A generator of this family. */
export interface Blueprint {
  listing?: Listing;
  parameters: Congruence;
  design(congruence: Congruence): Design;
  seeding?: IntegerSeeding;
}

/** A factory that does no work until it is first called. */
export function defineFactory(blueprint: Blueprint): LcgFactory {
  const { listing, parameters, seeding = seedIsState } = blueprint;
  const seeds = seeding.seeds(parameters);
  let design: Design | undefined;
  const factory = (seed = checkSeed(undefined)): RandomGenerator => {
    const x =
      typeof seed === 'string'
        ? hashedState(seed, parameters)
        : seeding.state(checkedInteger(seed, seeds), parameters);
    design ??= { ...blueprint.design(parameters), name: listing?.name };
    return new RandomGenerator(new LcgEngine(design, x), seed, factory);
  };
  factory.parameters = Object.freeze(parameters);
  factory.listing = listing;
  factory.design = blueprint.design;
  return factory;
}
