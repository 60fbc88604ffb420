import type { Listing } from '@prng/core';
import { congruential } from './congruential.js';
import type { Factory, Family } from './family.js';
import { registers } from './registers.js';
import { twisted } from './twisted.js';
import { xorshifts } from './xorshifts.js';

/** Every family that has names or descriptions. */
export const FAMILIES: readonly Family[] = [twisted, registers, congruential, xorshifts];

/** A named generator, as `prng list` shows it. */
export interface CatalogueEntry extends Listing {
  family: string;
}

type Listed = Factory & { listing: Listing };

export function namedIn(family: Family): Listed[] {
  return Object.values(family.exports).filter((item): item is Listed => item.listing !== undefined);
}

/** The named generators, family by family. */
export function listGenerators(): CatalogueEntry[] {
  return FAMILIES.flatMap((family) =>
    namedIn(family)
      .map(({ listing: { name, ...figures } }) => ({ name, family: family.name, ...figures }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
}

/** An example of each kind of description. */
export function descriptionForms(): string[] {
  return FAMILIES.flatMap(({ descriptions }) =>
    Object.values(descriptions).map(({ form }) => form),
  );
}

/** The other libraries whose seedings some generator offers. */
export function seedingNames(): string[] {
  return [...new Set(FAMILIES.flatMap(({ seedings = {} }) => Object.keys(seedings)))];
}

/** The family that makes this factory's generators; `undefined` for someone's own. */
export function familyOf(create: Factory): Family | undefined {
  const { format } = create(1).toJSON();
  return FAMILIES.find(({ name }) => format === `@prng/${name}`);
}
