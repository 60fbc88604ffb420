import { lcg, randu } from '@prng/lcg';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spectralScores, spectralTest } from '../src/index.js';
import { IntegerLattice } from '../src/lattice/integer-lattice.js';
import { reducePlane } from '../src/lattice/plane.js';
import harada from './vectors/harada-1974.json';
import kurita from './vectors/kurita.json';
import pari from './vectors/pari-high-dimensions.json';
import known from './vectors/spectral.json';

const squares = (result) => result.dimensions.map(({ nuSquared }) => String(nuSquared));

function parse(spec) {
  const value = (text) => (text.startsWith('2^') ? 2n ** BigInt(text.slice(2)) : BigInt(text));
  const pairs = spec
    .slice(4)
    .split(',')
    .map((pair) => pair.split('='));
  return Object.fromEntries(pairs.map(([name, text]) => [name, value(text)]));
}

test.each(known.rows)('$spec', (row) => {
  const result = spectralTest(parse(row.spec));
  expect(String(result.latticeModulus)).toBe(row.latticeModulus);
  expect(squares(result)).toEqual(row.nuSquared);
  expect(result.minScore).toBeCloseTo(row.minScore, 6);
  expect(result.harmonicScore).toBeCloseTo(row.harmonicScore, 6);
});

test("every row of Harada's tables", () => {
  for (const { table, l, latticeModulus, multipliers, nuSquared, merit } of harada.rows) {
    const m = BigInt(table === 1 ? 2 : 10) ** BigInt(l);
    for (const a of multipliers) {
      const result = spectralTest({ a: BigInt(a), c: table === 2 ? 0 : 1, m }, { dimensions: 5 });
      expect(String(result.latticeModulus)).toBe(latticeModulus);
      expect(squares(result)).toEqual(nuSquared);
      for (const [i, dimension] of result.dimensions.entries())
        expect(dimension.merit).toBeCloseTo(merit[i], 5);
    }
  }
});

test("every row of Kurita's tables", () => {
  for (const { a, m, nuSquared } of kurita.rows) {
    const dimensions = nuSquared.length + 1;
    expect(squares(spectralTest({ a: BigInt(a), m: BigInt(m) }, { dimensions }))).toEqual(
      nuSquared,
    );
  }
});

test.each(pari.rows)(
  '$a modulo $h agrees with PARI/GP up to dimension 24',
  ({ a, h, nuSquared }) => {
    const result = spectralTest({ a: BigInt(a), c: 1, m: BigInt(h) }, { dimensions: 24 });
    expect(squares(result)).toEqual(nuSquared);
    for (const { vector, nuSquared: square } of result.dimensions) {
      expect(vector.reduce((sum, s) => sum + s * s, 0n)).toBe(square);
      expect(vector.reduceRight((sum, s) => sum * BigInt(a) + s) % BigInt(h)).toBe(0n);
    }
  },
);

/** Tries every s1..s(t-1) within the bound; s0 then follows. */
function bruteForce(a, m, t, bound) {
  let best = bound;
  const visit = (i, power, residue, square) => {
    if (square >= best) return;
    if (i === t) {
      const s0 = Math.min(Math.abs(residue), m - Math.abs(residue));
      if (square > 0) best = Math.min(best, square + s0 * s0);
      return;
    }
    const reach = Math.floor(Math.sqrt(best));
    for (let s = -reach; s <= reach; s++)
      visit(i + 1, (power * a) % m, (residue + s * power) % m, square + s * s);
  };
  visit(1, a, 0, 0);
  return best;
}

test('small moduli agree with brute force', () => {
  const cases = fc
    .integer({ min: 2, max: 5000 })
    .chain((m) => fc.tuple(fc.integer({ min: 1, max: m - 1 }), fc.constant(m)));
  fc.assert(
    fc.property(cases, ([a, m]) => {
      let bound = m * m;
      for (const [i, square] of spectralScores(a, m, 7).nuSquared.entries()) {
        bound = bruteForce(a, m, i + 2, bound);
        expect(Number(square)).toBe(bound);
      }
    }),
    { numRuns: 300 },
  );
});

test('doubles agree with integer reduction on both sides of their limits', () => {
  const cases = fc.constantFrom(32n, 49n, 50n, 51n, 64n, 76n).chain((bits) => {
    const h = 2n ** bits;
    const nearRatio = fc
      .tuple(fc.bigInt(2n, 999n), fc.bigInt(0n, 2n ** 20n))
      .map(([q, r]) => h / q + r);
    return fc.tuple(fc.oneof(fc.bigInt(1n, h - 1n), nearRatio), fc.constantFrom(h, h + 1n));
  });
  fc.assert(
    fc.property(cases, ([a, h]) => {
      const exact = IntegerLattice.ofMultiplier(reducePlane(a, h), a, h);
      const expected = Array.from({ length: 8 }, () => exact.extend());
      expect(spectralScores(a, h, 10).nuSquared.slice(1)).toEqual(expected);
    }),
    { numRuns: 400 },
  );
});

test("RANDU's triples lie on 15 planes", () => {
  const { dimensions, notes } = spectralTest(randu.parameters);
  expect(dimensions[1]).toMatchObject({ vector: [9n, -6n, 1n], hyperplanes: { count: 15n } });
  expect(notes[0]).toMatch(/a = 3 mod 8/);
});

test("Marsaglia's bounds as Fushimi quotes them", () => {
  const { dimensions } = spectralTest({ a: 69069, c: 1, m: 2 ** 32 }, { dimensions: 10 });
  expect([3, 6, 10].map((t) => dimensions[t - 2].marsagliaBound)).toEqual([2953n, 120n, 41n]);
});

test.each([
  { a: 16807 % 8191, m: 8191 },
  { a: 17, c: 511, m: 512 },
  { a: 1083, m: 2 ** 14 },
  { a: 1877, m: 2 ** 14 },
  { a: 3147, m: 10 ** 5 },
])('the points of $a modulo $m are on the stated planes', (parameters) => {
  const rng = lcg(parameters)(1);
  const x = Array.from({ length: 9000 }, () => rng.nextNative());
  const m = BigInt(parameters.m);
  for (const { t, vector, hyperplanes } of spectralTest(parameters, { dimensions: 4 }).dimensions) {
    const sums = new Set(
      x.slice(t).map((_, n) => vector.reduce((sum, s, i) => sum + s * x[n + i], 0n)),
    );
    const offsets = hyperplanes.offsets.map(
      ({ numerator, denominator }) => (numerator * m) / denominator,
    );
    expect(new Set([...sums].map((sum) => ((sum % m) + m) % m))).toEqual(new Set(offsets));
    // Count the planes that pass between the cube's two extreme corners.
    const corner = (sign) => m * vector.reduce((sum, s) => sum + (s * sign > 0n ? s : 0n), 0n);
    const crossing = new Set(sums);
    for (let base = corner(-1n); base < corner(1n); base += m) {
      for (const offset of offsets) if (base + offset > corner(-1n)) crossing.add(base + offset);
    }
    expect(Number(hyperplanes.count)).toBe(crossing.size);
  }
});

test('a lag is a power of the multiplier, and the lattice modulus can be overridden', () => {
  const m = 2 ** 31 - 1;
  expect(squares(spectralTest({ a: 7, m }, { lag: 5 }))).toEqual(known.rows[0].nuSquared);
  // Knuth's table has RANDU with the modulus 2^31.
  expect(spectralTest(randu.parameters, { latticeModulus: 2 ** 31 }).dimensions[0].nuSquared).toBe(
    2147221514n,
  );
  expect(() => spectralTest({ a: 7, m }, { dimensions: 25 })).toThrow('from 2 to 24');
});
