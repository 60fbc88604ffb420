import { RandomGenerator } from '@prng/core';
import { integerIn, openState } from '@prng/core/engine';
import { reciprocal } from '@prng/gf2/algebra';
import { restoreEngine, type WordRecurrence } from '@prng/gf2/register';
import { lfsr } from './lfsr.js';
import * as named from './named.js';
import { checkPolynomial } from './parameters.js';
import { FORMAT, gfsrRecurrence } from './recurrence.js';

let last: WordRecurrence | undefined;

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 *
 * @example
 * const saved = JSON.stringify(pf521(1));
 * restore(saved).nextUint32() === pf521(1).nextUint32(); // => true
 */
export function restore(saved: unknown): RandomGenerator {
  const fields = openState(saved, FORMAT);
  if (fields.form !== undefined) {
    const polynomial = reciprocal(checkPolynomial(String(fields.polynomial)));
    return lfsr(fields.form === 'galois' ? { mask: polynomial >> 1n } : { polynomial }).restore(
      saved,
    );
  }
  if (!last || last.fields.polynomial !== fields.polynomial || last.fields.w !== fields.w) {
    const polynomial = checkPolynomial(String(fields.polynomial));
    const w = integerIn(fields.w, 'w', 1, 64);
    // A named generator keeps its proved period.
    const { listing, parameters = { polynomial, w } } =
      Object.values(named).find(
        (create) => create.parameters.polynomial === polynomial && create.parameters.w === w,
      ) ?? {};
    last = gfsrRecurrence(polynomial, { listing, parameters, laidOut: false });
  }
  return new RandomGenerator(restoreEngine(last, fields));
}
