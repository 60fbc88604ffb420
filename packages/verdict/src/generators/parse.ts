import type { Seed } from '@prng/core';
import { parseChoice, suggestion } from '../text/suggestion.js';
import { FAMILIES, namedIn } from './families.js';
import type { Factory } from './family.js';
import { Fields } from './fields.js';

/** A generator as it was named or described. Call it with a seed. */
export interface NamedGenerator extends Factory {
  /** The name from `prng list`, or the description. `parseGenerator` takes it again. */
  readonly spec: string;
  readonly parameters: object;
  /** What the user should know of how the description was taken. */
  readonly notes: readonly string[];
}

function named(create: Factory, spec: string, notes: string[] = []): NamedGenerator {
  const { parameters = {} } = create;
  return Object.assign((seed?: Seed) => create(seed), create, { spec, parameters, notes });
}

/** `mt19937-64` may be written as it is exported, `mt19937_64`, and `xoshiro128pp` as its authors do, `xoshiro128++`. */
const plain = (name: string) => name.replace(/[-_]/g, '').replaceAll('+', 'p').replaceAll('*', 's');

/**
 * Reads a name from `prng list`, a description, or the `spec` of a search's result.
 * Throws, with a suggestion where there is one, if it is none of these.
 *
 * @example
 * const rng = parseGenerator('lcg:a=69069,c=1,m=2^32')(7);
 */
export function parseGenerator(text: string): NamedGenerator {
  if (typeof text !== 'string') {
    throw new TypeError(`a generator's name or description is text, not ${String(text)}`);
  }
  const spec = text.trim().toLowerCase();
  const listed = FAMILIES.flatMap(namedIn);
  const found = listed.find(({ listing }) => plain(listing.name) === plain(spec));
  if (found) return named(found, found.listing.name);

  const kinds = new Map(FAMILIES.flatMap(({ descriptions }) => Object.entries(descriptions)));
  const [prefix] = spec.split(':');
  if (prefix === spec && !kinds.has(spec)) {
    const names = listed.map(({ listing }) => listing.name);
    const hint = suggestion(spec, names) || ` The names are ${names.sort().join(', ')}.`;
    throw new RangeError(`there is no generator "${text}".${hint}`);
  }
  const kind = parseChoice(prefix, 'the kind of generator', [...kinds.keys()]);
  const { form, read } = kinds.get(kind) as NonNullable<ReturnType<typeof kinds.get>>;
  const fields = new Fields(spec.slice(prefix.length + 1), form);
  const create = read(fields);
  fields.finish();
  return named(create, spec, fields.notes);
}
