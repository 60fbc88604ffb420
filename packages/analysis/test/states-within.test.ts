import fc from 'fast-check';
import { expect, test } from 'vitest';
import { statesWithin } from '../src/index.js';

test('it finds just the states that trying them all does', () => {
  const moduli = fc.constantFrom(1024n, 1021n, 1000n);
  const residue = fc.bigInt({ min: 1n, max: 999n });
  const widths = fc.array(fc.bigInt({ min: 0n, max: 150n }), { minLength: 2, maxLength: 5 });
  const property = fc.property(moduli, residue, residue, residue, widths, (m, a, c, first, all) => {
    const orbit = (x) => all.slice(1).reduce((xs) => [...xs, (a * xs.at(-1) + c) % m], [x]);
    const bounds = orbit(first).map((x, i) => [x - all[i] / 3n, x - all[i] / 3n + all[i]]);
    const isWithin = (x, i) => (x - bounds[i][0] + m) % m <= all[i];
    const states = Array.from({ length: Number(m) }, (_, x) => BigInt(x));
    const found = statesWithin({ a, c, m }, bounds);
    fc.pre(found !== undefined);
    expect(new Set(found)).toEqual(new Set(states.filter((x) => orbit(x).every(isWithin))));
  });
  fc.assert(property);
});
