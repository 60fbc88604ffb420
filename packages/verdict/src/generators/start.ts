import { type Integer, OptionError, type RandomGenerator, type Seed } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { FAMILIES, seedingNames } from './families.js';
import type { Factory, Seeding } from './family.js';

/** Where a generator starts. `state` and `words` each stand in place of a seed. */
export interface StartOptions {
  seed?: Seed;
  /** Another library's way to turn the seed into a state: `'python'`, `'numpy'`, `'java'`, `'r'`, `'php'`, `'lua'` or `'gsl'`. */
  seeding?: string;
  /** A saved state, as an object or as JSON text. */
  state?: unknown;
  /** The words of the state. */
  words?: readonly Integer[];
  /** For judging: the streams of so many seeds, from `seed` up, are interleaved. */
  streams?: number;
}

export const START_OPTIONS = ['seed', 'seeding', 'state', 'words', 'streams'] as const;

/** Throws if one of these options is given. */
export function refuseStart(
  options: StartOptions,
  because: string,
  keys: readonly (keyof StartOptions)[] = START_OPTIONS,
): void {
  const stray = keys.find((key) => options[key] !== undefined);
  if (stray) throw new OptionError((spell) => `${spell(stray)} ${because}`);
}

function seedingOf(create: Factory, name: string, seeding: string): Seeding {
  if (!seedingNames().includes(seeding)) {
    const names = new Intl.ListFormat('en', { type: 'disjunction' }).format(seedingNames());
    throw new OptionError((spell) => `${spell('seeding')} must be ${names}, not "${seeding}"`);
  }
  const offers = new Map(
    FAMILIES.flatMap(({ seedings }) => Object.entries(seedings?.[seeding] ?? {})),
  );
  const start = create.listing && offers.get(create.listing.name);
  if (!start) {
    const names = [...offers.keys()].join(', ');
    throw new OptionError((spell) => `${spell('seeding', seeding)} is for ${names}, not ${name}`);
  }
  return start;
}

function fromSeeding(create: Factory, name: string, seeding: string, seed?: Seed): RandomGenerator {
  const { fromInteger, fromText } = seedingOf(create, name, seeding);
  if (typeof seed === 'string') {
    if (fromText) return fromText(seed);
    throw new OptionError(
      (spell) => `${spell('seeding', seeding)} needs an integer seed, not "${seed}"`,
    );
  }
  // Every library takes a seed of 31 bits.
  return fromInteger(
    toBigInt(seed ?? crypto.getRandomValues(new Uint32Array(1))[0] >>> 1, 'the seed'),
  );
}

/** One native output over its modulus, cut to the 53 bits of a double so that it stays below 1. */
function overModulus(rng: RandomGenerator): number {
  const modulus = rng.range.max + 1n;
  if (modulus <= 2n ** 53n) return Number(rng.nextNative()) / Number(modulus);
  return Number((rng.nextNative() << 53n) / modulus) / 2 ** 53;
}

/**
 * Draws a float as the library of that seeding does, or else as one native output over its modulus.
 * @internal
 */
export function fractionDrawer(
  create: Factory,
  name: string,
  seeding?: string,
): (rng: RandomGenerator) => number {
  return (
    (seeding === undefined ? undefined : seedingOf(create, name, seeding).fraction) ?? overModulus
  );
}

/**
 * The generator at its start. Without a seed, a state or words it takes `defaultSeed`, or else seeds
 * itself. Throws if the options exclude each other, or do not fit it. `name` is for the messages.
 */
export function startGenerator(
  create: Factory,
  name: string,
  options: StartOptions,
  defaultSeed?: Seed,
): RandomGenerator {
  const { seed = defaultSeed, seeding, state, words } = options;
  const given = START_OPTIONS.filter((option) => options[option] !== undefined);
  if ((state ?? words) !== undefined && given.length > 1) {
    throw new OptionError(
      (spell) => `${spell(given[0])} cannot be used with ${spell(given[given.length - 1])}`,
    );
  }
  if (seeding !== undefined) return fromSeeding(create, name, seeding, seed);
  if (state === undefined && words === undefined) return create(seed);
  const rng = words ? create.fromWords?.(words) : create.restore?.(state);
  if (rng) return rng;
  throw new OptionError((spell) => `${spell(given[0])} does not apply: ${name} takes only a seed`);
}
