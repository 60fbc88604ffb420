import * as twisted from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { runSearch, temperingSearch, twistedBounds } from '../../src/index.js';

test('t1600 gets tempering, with its defect', () => {
  const [{ equidistribution, defect, parameters }] = runSearch(
    temperingSearch(twisted.t1600.parameters),
  );
  const bounds = twistedBounds(parameters);
  expect(equidistribution.k.slice(0, 3)).toEqual(bounds.slice(0, 3));
  expect(defect).toBe(bounds.reduce((sum, bound, i) => sum + bound - equidistribution.k[i], 0));
});
