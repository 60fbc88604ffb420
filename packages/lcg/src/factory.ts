import { RandomGenerator, type Seed } from '@prng/core';
import { checkSeed, expandBits, SeedExpander } from '@prng/core/engine';
import { bitLength, gcd } from '@prng/core/integers';
import { type Design, LcgEngine } from './lcg-engine.js';
import type { Congruence } from './parameters.js';
import type { Arithmetic } from './residues/residue.js';
import { uniformWords } from './uniform-words.js';

/** Makes generators with one set of parameters. */
export interface LcgFactory {
  /** A generator from a seed, or without one from `crypto.getRandomValues`. */
  (seed?: Seed): RandomGenerator;
  readonly parameters: Congruence;
}

/** A published way to turn an integer into the first state. It throws if the seed is unfit. */
export interface IntegerSeeding {
  readonly bits?: number;
  state(seed: bigint, congruence: Congruence): bigint;
}

/** The seed is x0 itself. */
export const seedIsState: IntegerSeeding = {
  state(seed, { c, m }) {
    const least = c === 0n ? 1n : 0n;
    if (seed >= least && seed < m) return seed;
    const cause = seed === 0n ? ' (it locks a multiplicative generator at zero)' : '';
    throw new RangeError(
      `bad seed ${seed}${cause}: pass a whole number from ${least} to ${m - 1n}, or a string`,
    );
  },
};

/** A multiplicative generator gets a state prime to m, which has the longest period. */
function hashedState(seed: string, { c, m }: Congruence): bigint {
  const expander = new SeedExpander(seed);
  for (;;) {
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
    output: 'state',
    range: Object.freeze({ min, max: m - 1n }),
    floatSplit: 27,
    words: uniformWords(congruence, min),
    period,
    newResidue: arithmetic(congruence),
    native: (x) => x,
  };
}

/** A factory that does no work until it is first called. */
export function defineFactory(
  parameters: Congruence,
  makeDesign: (congruence: Congruence) => Design,
  seeding = seedIsState,
): LcgFactory {
  let design: Design | undefined;
  const factory = (given?: Seed) => {
    const seed = checkSeed(given, seeding.bits);
    const x =
      typeof seed === 'string'
        ? hashedState(seed, parameters)
        : seeding.state(BigInt(seed), parameters);
    design ??= makeDesign(parameters);
    return new RandomGenerator(new LcgEngine(design, x), seed);
  };
  factory.parameters = Object.freeze(parameters);
  return factory;
}
