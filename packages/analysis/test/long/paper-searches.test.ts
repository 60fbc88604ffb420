// The searches that the papers made, at their full size.
import { expect, test } from 'vitest';
import { multiplierSearch, runSearch } from '../../src/index.js';
import harada from '../vectors/harada-1974.json';
import kurita from '../vectors/kurita.json';

const multipliers = (options) => runSearch(multiplierSearch(options)).map(({ a }) => a);

test("the sparse method lists Kurita's Table 2", () => {
  for (const { a, m } of kurita.rows.filter(({ note }) => note?.startsWith('2^'))) {
    expect(
      multipliers({
        modulus: BigInt(m),
        method: 'sparse',
        dimensions: 5,
        threshold: 0.5,
        top: 'all',
      }),
    ).toContain(BigInt(a));
  }
});

const haradaOptions = ({ table, l, latticeModulus }) => ({
  method: 'harada',
  modulus: table === 2 ? 10n ** BigInt(l) : BigInt(latticeModulus),
  mixed: table !== 2,
});

test.each(harada.rows.filter(({ no }) => no === 1))(
  "Harada's method matches Table $table, l = $l",
  (first) => {
    const rows = harada.rows.filter(({ table, l }) => table === first.table && l === first.l);
    const [best] = runSearch(multiplierSearch({ ...haradaOptions(first), top: 1 }));
    expect(Number(best.nuSquared[0])).toBeGreaterThanOrEqual(
      Math.max(...rows.map(({ nuSquared }) => Number(nuSquared[0]))),
    );
    if (Number(first.latticeModulus) > 2e9) return;
    const cut = Math.min(...rows.map(({ merit }) => merit[0])) - 1e-6;
    const listed = new Set(multipliers({ ...haradaOptions(first), cut, top: 'all' }).map(String));
    for (const row of rows)
      expect(row.multipliers.filter((a) => listed.has(a))).toHaveLength(first.table === 2 ? 4 : 2);
  },
);
