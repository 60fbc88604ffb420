// Which of a function's parameters are seeds, and the ways in which a seed can be passed to them.
import type { Seed } from '@prng/core';
import { expandBits, SeedExpander } from '@prng/core/engine';
import { type Parameter, requiredOf } from './signature.js';

/** One way to pass a seed. */
export interface Passing {
  argumentsFor(seed: Seed): unknown[];
  /** Whether the code gets words that are hashed from the seed, and not the seed itself. */
  isSpread: boolean;
}

export const SEED_NAME = /seed|state|key|stream|seq|inc|salt|nonce/i;

/** Names that say what is to be drawn, or are constants of the algorithm. No value of ours is meant. */
const SETTING_NAME =
  /^(min|max|lower|upper|from|to|sides|faces|range|bound|limit|size|length|count|bits|m|mod|modulus|multiplier|p|probability|chance|mean|sd|mu|sigma|rate|lambda|weights|items|list|arr|array|deck)([A-Z]\w*)?$/;

export const isSetting = ({ name }: Parameter): boolean =>
  SETTING_NAME.test(name) && !/seed/i.test(name);

/** Such as a, b, c, d, or s0, s1: the words of one state. */
function isSeries(parameters: Parameter[]): boolean {
  const names = parameters.map(({ name }) => name);
  const stems = new Set(names.map((name) => /^(\D+)\d+$/.exec(name)?.[1]));
  const letters = names.join('');
  const areNumbered = stems.size === 1 && !stems.has(undefined);
  return areNumbered || ['abcdefgh', 'xyzwv', 'uvw'].some((series) => series.startsWith(letters));
}

/** Once one is called a seed, only those with such names are. A default is kept unless all have one. */
function seedsAmong(parameters: Parameter[]): Parameter[] {
  const namesSeed = parameters.some(({ name }) => /seed/i.test(name));
  const candidates = parameters.filter((parameter) =>
    namesSeed ? SEED_NAME.test(parameter.name) : !isSetting(parameter),
  );
  const required = requiredOf(candidates);
  if (required.length > 0) return required;
  return isSeries(candidates) ? candidates : candidates.slice(0, 1);
}

/** The parameters that must be given, and for which we have no value. */
export function unfilled(parameters: Parameter[]): Parameter[] {
  const seeds = seedsAmong(parameters);
  return requiredOf(parameters).filter((parameter) => !seeds.includes(parameter));
}

type SeedType = 'number' | 'bigint' | 'string';

function converted(seed: Seed, type: SeedType): Seed {
  if (typeof seed === 'string' || type === 'string') return String(seed);
  return type === 'bigint' || seed > Number.MAX_SAFE_INTEGER ? BigInt(seed) : Number(seed);
}

/** A lone seed is passed as it is. Small values in each of several would make a poor state. */
function valuesFor(seed: Seed, count: number, type: SeedType): Seed[] {
  if (count === 1) return [converted(seed, type)];
  const expander = new SeedExpander(seed);
  return Array.from({ length: count }, () => {
    const word = expandBits(expander, type === 'bigint' ? 64 : 32);
    return converted(word, type);
  });
}

/** The state of xoshiro, xorshift128 and sfc32 alike. */
const WORDS_IN_ARRAY = 4;

/** The likeliest first. Text comes last, since code that indexes an array also runs on text. */
export function passingsFor(parameters: Parameter[]): Passing[] {
  const seeds = seedsAmong(parameters);
  if (seeds.length === 0) return [];
  const last = parameters.indexOf(seeds[seeds.length - 1]);
  const placed = (values: unknown[]) =>
    parameters.slice(0, last + 1).map((parameter) => values[seeds.indexOf(parameter)]);

  const plainly = (type: SeedType): Passing => ({
    argumentsFor: (seed) => placed(valuesFor(seed, seeds.length, type)),
    isSpread: seeds.length > 1,
  });
  if (seeds.length > 1) return [plainly('number'), plainly('bigint'), plainly('string')];

  const [{ fields }] = seeds;
  const keys = fields ? seedsAmong(fields).map(({ name }) => name) : ['seed'];
  const asOptions = (type: SeedType): Passing => ({
    argumentsFor(seed) {
      const values = valuesFor(seed, keys.length, type);
      return placed([Object.fromEntries(keys.map((key, i) => [key, values[i]]))]);
    },
    isSpread: keys.length > 1,
  });
  const asArray = (type: SeedType): Passing => ({
    argumentsFor: (seed) => placed([valuesFor(seed, WORDS_IN_ARRAY, type)]),
    isSpread: true,
  });
  const options = [asOptions('number'), asOptions('bigint'), asOptions('string')];
  if (fields) return options;
  const arrays = [asArray('number'), asArray('bigint')];
  return [plainly('number'), plainly('bigint'), ...options, ...arrays, plainly('string')];
}
