import type { RandomGenerator } from '@prng/core';
import { openState, type StateFields, savedInteger } from '@prng/core/engine';
import { isStateOf } from '@prng/gf2/register';
import type { TgfsrFactory } from './factory.js';
import * as named from './named.js';
import type { TgfsrParameters } from './parameters.js';
import { FORMAT } from './recurrence.js';
import { tgfsr } from './tgfsr.js';

function savedParameters({ w, n, m, a, r, u, d, s, b, t, c, l }: StateFields): TgfsrParameters {
  const mask = (value: unknown) => (value === undefined ? value : savedInteger(value, 'a mask'));
  const tempering = s && { u, d: mask(d), s, b: mask(b), t, c: mask(c), l };
  // `tgfsr` checks each of them.
  return { w, n, m, a: mask(a), r, tempering } as TgfsrParameters;
}

/** Restored generators share a factory where they can, and with it a proved period. */
let last: TgfsrFactory | undefined;

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 *
 * @example
 * const saved = JSON.stringify(mt19937(1));
 * restore(saved).nextUint32() === mt19937(1).nextUint32(); // => true
 */
export function restore(saved: unknown): RandomGenerator {
  const fields = openState(saved, FORMAT);
  const { dsfmt19937, ...twisted } = named;
  if (fields.generator === dsfmt19937.listing.name) return dsfmt19937.restore(saved);
  last =
    [...Object.values(twisted), last].find(
      (known) => known && isStateOf(known.recurrence(), fields),
    ) ?? tgfsr(savedParameters(fields));
  return last.restore(saved);
}
