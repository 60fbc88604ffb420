import { RandomGenerator } from '@prng/core';
import { integerIn, openState } from '@prng/core/engine';
import { restoreEngine, type WordRecurrence } from '@prng/gf2/register';
import { f521, g607, gfsr4, l521, lewisPayne, pf89, pf521, r250 } from './named.js';
import { checkPolynomial } from './parameters.js';
import { FORMAT, gfsrRecurrence } from './recurrence.js';

let last: WordRecurrence | undefined;

/**
 * The generator that `JSON.stringify` or `toJSON` saved, from the text or the object.
 * Throws if the state is damaged, dead, or another package's.
 */
export function restore(saved: unknown): RandomGenerator {
  const fields = openState(saved, FORMAT);
  if (!last || last.fields.polynomial !== fields.polynomial || last.fields.w !== fields.w) {
    const polynomial = checkPolynomial(String(fields.polynomial));
    const proved = [f521, g607, gfsr4, l521, lewisPayne, pf89, pf521, r250].some(
      ({ parameters }) => parameters.polynomial === polynomial,
    );
    last = gfsrRecurrence(polynomial, integerIn(fields.w, 'w', 1, 64), proved);
  }
  return new RandomGenerator(restoreEngine(last, fields));
}
