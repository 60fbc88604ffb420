import type { GeneratorFactory, Integer, Listing, RandomGenerator } from '@prng/core';
import {
  bigIntIn,
  defineFactory,
  expandBits,
  isWhole,
  SeedExpander,
  type StateFields,
  savedInteger,
} from '@prng/core/engine';
import { bitLength, gcd } from '@prng/core/integers';
import { FORMAT } from './format.js';
import { type Design, LcgEngine } from './lcg-engine.js';
import { type Congruence, isPowerOfTwo } from './parameters.js';
import type { Arithmetic } from './residues/residue.js';
import { uniformWords } from './uniform-words.js';
import { naturalToBigInt } from './wide-word.js';

/** Makes generators with one set of parameters. */
export interface LcgFactory extends GeneratorFactory {
  /** Those of the state. For what the outputs do, see `inspect` in `@prng/verdict`. */
  readonly parameters: Congruence;
  /** Only a named generator has one. */
  readonly listing?: Listing;
  /**
   * A generator from the one word of its state x, whose successor makes the first output.
   * `pcg32` takes two: the `state` and the `inc` of its reference code.
   */
  fromWords(words: ArrayLike<Integer>): RandomGenerator;
  /** @internal Whether the saved state is one of this generator. */
  owns(fields: StateFields): boolean;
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
  /** For a generator whose increment is a part of its state: x and c, from the state's two words. */
  stateOfWords?(first: bigint, second: bigint): { x: bigint; c: bigint };
}

/** A factory that does no work until it is first called. */
export function lcgFactory(blueprint: Blueprint): LcgFactory {
  const { listing, parameters, seeding = seedIsState, stateOfWords } = blueprint;
  const seeds = seeding.seeds(parameters);
  let cached: Design | undefined;
  const design = () => {
    cached ??= { ...blueprint.design(parameters), name: listing?.name };
    return cached;
  };
  const startAt = (x: bigint, c: bigint) => {
    if (c === 0n && x === 0n) throw new RangeError('the state is dead: it gives only zeros');
    return new LcgEngine(c === parameters.c ? design() : blueprint.design({ ...parameters, c }), x);
  };
  const residue = (value: unknown, what: string) => bigIntIn(value, what, 0n, parameters.m - 1n);
  const owns = ({ output, a, c, m }: StateFields) =>
    a === String(parameters.a) &&
    m === String(parameters.m) &&
    (c === String(parameters.c) || stateOfWords !== undefined) &&
    output === design().tag;

  const factory = defineFactory({
    name: listing?.name,
    format: FORMAT,
    fromSeed(seed) {
      const x =
        typeof seed === 'string'
          ? hashedState(seed, parameters)
          : seeding.state(checkedInteger(seed, seeds), parameters);
      return new LcgEngine(design(), x);
    },
    fromWords(words) {
      if (words?.length !== (stateOfWords ? 2 : 1)) {
        const due = stateOfWords ? '2 words' : '1 word';
        throw new RangeError(`the state needs ${due}, not ${words?.length}`);
      }
      const [first, second] = Array.from(words, (word, i) => residue(word, `word ${i}`));
      // The complement type has only the odd states.
      if (seeds.odd && first % 2n === 0n) throw new RangeError(`word 0 must be odd, not ${first}`);
      const { x, c } = stateOfWords?.(first, second) ?? { x: first, c: parameters.c };
      return startAt(x, c);
    },
    fromSaved(fields) {
      if (!owns(fields)) return undefined;
      const [x, c] = ['x', 'c'].map((name) =>
        residue(savedInteger(fields[name], name), `the saved state ${name}`),
      );
      return startAt(x, c);
    },
  });
  return Object.assign(factory, { parameters: Object.freeze(parameters), listing, owns });
}
