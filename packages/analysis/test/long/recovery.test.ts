import { gcd } from '@prng/core/integers';
import { exponents, isIrreducible } from '@prng/gf2';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findRecurrences, valuesForRecurrences } from '../../src/index.js';
import { goodValues } from '../good-values.js';

/** The states of a congruence, scaled to so many levels. */
function tops({ a, c = 0n, m }, levels, count = 700, seed = 12345n) {
  let x = seed % m;
  return Array.from({ length: count }, () => {
    x = (a * x + c) % m;
    return (x * levels) / m;
  });
}

const inLevels = (levels) => ({ range: { min: 0, max: levels - 1n } });
const NOTHING = { cycle: null, congruence: null, lagged: null, linear: [] };
const MMIX = { a: 6364136223846793005n, c: 1442695040888963407n, m: 2n ** 64n };
const JAVA = { a: 25214903917n, c: 11n, m: 2n ** 48n };

describe('congruences', () => {
  test.each([
    ['java.util.Random', JAVA, 32],
    ['minstd', { a: 16807n, m: 2n ** 31n - 1n }, 31],
    ["Microsoft's rand", { a: 214013n, c: 2531011n, m: 2n ** 31n }, 15],
    ['MMIX', MMIX, 32],
    ['MMIX', MMIX, 8],
    ["PCG64's congruence", { a: 0x2360ed051fc65da44385df649fccf645n, c: 1n, m: 2n ** 128n }, 32],
    ["PCG64's congruence", { a: 0x2360ed051fc65da44385df649fccf645n, c: 1n, m: 2n ** 128n }, 10],
  ])('%s, row %#', (_, parameters, bits) => {
    const { congruence } = findRecurrences(tops(parameters, 2n ** BigInt(bits)), { bits });
    expect(congruence).toMatchObject({ modulus: parameters.m, multiplier: parameters.a });
  });

  test('the top of a multiplicative one modulo 2^128 shows its lattice modulus', () => {
    const parameters = { a: 0xda942042e4dd58b5n, c: 0n, m: 2n ** 128n };
    expect(findRecurrences(tops(parameters, 2n ** 32n), { bits: 32 }).congruence).toMatchObject({
      modulus: 2n ** 126n,
      multiplier: parameters.a,
      model: parameters,
      hasKnownIncrement: true,
    });
  });

  test("Wichmann and Hill's three congruences are one", () => {
    let state = [1, 2, 3];
    const moduli = [30269, 30307, 30323];
    const reals = Array.from({ length: 700 }, () => {
      state = state.map((x, i) => (x * [171, 172, 170][i]) % moduli[i]);
      return state.reduce((sum, x, i) => sum + x / moduli[i], 0) % 1;
    });
    expect(findRecurrences(reals).congruence).toMatchObject({
      modulus: 27817185604309n,
      multiplier: 16555425264690n,
    });
  });

  test("L'Ecuyer's combination of 1988 is near the congruence that L'Ecuyer and Tezuka (1991) give", () => {
    let [x, y] = [12345, 67890];
    const values = Array.from({ length: 700 }, () => {
      [x, y] = [(x * 40014) % 2147483563, (y * 40692) % 2147483399];
      return x > y ? x - y : x - y + 2147483562;
    });
    expect(findRecurrences(values, { bits: 31 }).congruence).toMatchObject({
      modulus: 2147483563n * 2147483399n,
      multiplier: 1968402271571654650n,
    });
  });

  test('a multiply-with-carry generator comes out as its congruence', () => {
    const lagged = [1n, 2n, 3n];
    let carry = 1n;
    const values = Array.from({ length: 700 }, () => {
      const sum = 2091639n * lagged.shift() + carry;
      carry = sum >> 32n;
      lagged.push(sum % 2n ** 32n);
      return lagged[2];
    });
    expect(findRecurrences(values, { bits: 32 }).congruence).toMatchObject({
      modulus: 2091639n * 2n ** 96n - 1n,
      multiplier: 2091639n * 2n ** 64n,
    });
  });

  test('random moduli, multipliers and widths', () => {
    const cases = fc.tuple(
      fc.nat(),
      fc.integer({ min: 24, max: 128 }),
      fc.integer({ min: 8, max: 64 }),
    );
    const property = fc.property(cases, ([label, size, bits]) => {
      // Eight bits reach a modulus of about 2^112.
      const modulusBits = BigInt(bits < 10 ? Math.min(size, 104) : size);
      const [m0, a0, c0] = goodValues(label, 3, 2n ** modulusBits);
      const m = m0 | (1n << (modulusBits - 1n));
      const parameters = { a: a0 % m, c: c0 % m, m };
      fc.pre(gcd(a0, m) === 1n);
      const { congruence } = findRecurrences(tops(parameters, 2n ** BigInt(bits)), { bits });
      // The states keep their residue modulo any factor that the first step lacks.
      const [first, second] = tops(parameters, m, 2);
      const modulus = congruence.modulus === m ? m : m / gcd(second - first, m);
      expect(congruence.modulus).toBe(modulus);
      const shown = m / gcd(second - first, m);
      expect(congruence.multiplier % shown).toBe(a0 % shown);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([100n, 1000n, 10n ** 6n, 10n ** 15n])('integers below %i', (levels) => {
    expect(findRecurrences(tops(JAVA, levels), inLevels(levels)).congruence).toMatchObject({
      modulus: JAVA.m,
      multiplier: JAVA.a,
      hasKnownIncrement: levels > JAVA.m ? expect.any(Boolean) : false,
    });
  });

  test('whole states give the true modulus and the increment', () => {
    const randu = { a: 65539n, c: 0n, m: 2n ** 31n };
    for (const parameters of [randu, MMIX]) {
      const values = tops(parameters, parameters.m, 100);
      expect(findRecurrences(values, inLevels(parameters.m)).congruence).toMatchObject({
        modulus: parameters.m,
        model: { ...parameters, first: values[0] },
        hasKnownIncrement: true,
      });
    }
  });

  test('where the increment is open, the model still gives the values', () => {
    const values = tops(MMIX, 2n ** 16n);
    const { model, hasKnownIncrement } = findRecurrences(values, { bits: 16 }).congruence;
    expect(hasKnownIncrement).toBe(false);
    const errors = tops(model, 2n ** 16n, 699, model.first).map((y, i) =>
      Number(y - values[i + 1]),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThanOrEqual(1);
  });

  test('a multiplier that shares a factor with the modulus is found after its run-in', () => {
    const prime = 2n ** 31n - 1n;
    const values = tops({ a: 2n * 742938285n, c: 1n, m: prime << 20n }, 2n ** 32n);
    expect(findRecurrences(values, { bits: 32 }).congruence.modulus % prime).toBe(0n);
  });

  test('a recurrence of order two is only a relation', () => {
    const m = 2n ** 31n - 1n;
    const values = [1n, 2n];
    while (values.length < 700)
      values.push((271828183n * values.at(-1) + 1833324378n * values.at(-2)) % m);
    expect(findRecurrences(values, { bits: 31 }).congruence).toMatchObject({
      modulus: null,
      model: null,
    });
  });

  test('a relation that holds only at first is not reported', () => {
    const values = [...tops(JAVA, 2n ** 32n, 90), ...goodValues('rest', 600, 2n ** 32n)];
    expect(findRecurrences(values, { bits: 32 })).toMatchObject(NOTHING);
  });

  test('a modulus that holds only at first is not reported', () => {
    const values = [...tops(JAVA, 2n ** 32n, 1500), ...goodValues('rest', 600, 2n ** 32n)];
    expect(findRecurrences(values, { bits: 32 }).congruence.modulus).toBe(null);
  });
});

describe('lagged recurrences', () => {
  const FORMS = {
    sum: [(x, y) => x + y, [1, 1]],
    difference: [(x, y) => y - x, [-1, 1]],
    xor: [(x, y) => x ^ y, null],
  };

  test('random lags, operations and widths, from the top bits', () => {
    const cases = fc.tuple(
      fc.uniqueArray(fc.integer({ min: 3, max: 2000 }), { minLength: 2, maxLength: 2 }),
      fc.constantFrom(...Object.keys(FORMS)),
      fc.integer({ min: 8, max: 64 }),
    );
    const property = fc.property(cases, ([pair, operation, bits]) => {
      const [short, long] = pair.sort((a, b) => a - b);
      const [combine, signs] = FORMS[operation];
      const words = goodValues(pair, long, 2n ** 64n);
      while (words.length < long + 200)
        words.push(BigInt.asUintN(64, combine(words.at(-long), words.at(-short))));
      const values = words.map((word) => word >> BigInt(64 - bits));
      const { lagged } = findRecurrences(values, { bits, maxDegree: 10 });
      expect(lagged).toEqual({ lags: [long, short], operation, signs });
    });
    fc.assert(property, { seed: 1, numRuns: 12 });
  });

  test("RANLUX's base, with its borrow, is lagged and no mere relation", () => {
    const values = goodValues('ranlux', 24, 2n ** 24n).map(Number);
    for (let borrow = 0; values.length < 700; ) {
      const difference = values.at(-10) - values.at(-24) - borrow;
      borrow = difference < 0 ? 1 : 0;
      values.push(difference + borrow * 2 ** 24);
    }
    const found = findRecurrences(values, { bits: 24 });
    expect(found).toMatchObject({ lagged: { lags: [24, 10], signs: [-1, 1] }, congruence: null });
  });
});

describe('linear recurrences', () => {
  function following(polynomial, bits, count) {
    const [degree, ...terms] = exponents(polynomial);
    const words = goodValues(polynomial, degree, 2n ** BigInt(bits));
    for (let t = 0; words.length < count; t++)
      words.push(terms.reduce((sum, e) => sum ^ words[t + e], 0n));
    return words;
  }

  test('random polynomials and widths', () => {
    const cases = fc.tuple(
      fc.bigInt({ min: 2n ** 24n, max: 2n ** 200n }),
      fc.integer({ min: 1, max: 64 }),
    );
    const property = fc.property(cases, ([start, bits]) => {
      let polynomial = start | 1n;
      while (!isIrreducible(polynomial)) polynomial += 2n;
      const { linear } = findRecurrences(following(polynomial, bits, 1000), { bits });
      const all = Array.from({ length: bits }, (_, bit) => bit);
      expect(linear).toEqual([{ polynomial, degree: exponents(polynomial)[0], bits: all }]);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('beyond degree 20,000 on request', () => {
    const polynomial = (1n << 23209n) | (1n << 1530n) | 1n;
    const values = following(polynomial, 1, valuesForRecurrences({ maxDegree: 24_000 }));
    expect(findRecurrences(values, { bits: 1 }).linear).toEqual([]);
    expect(findRecurrences(values, { bits: 1, maxDegree: 24_000 }).linear).toMatchObject([
      { polynomial },
    ]);
  });

  test('twice the degree in values only proposes a recurrence', () => {
    const values = following((1n << 89n) | (1n << 38n) | 1n, 1, 2 * 89 + 48);
    expect(findRecurrences(values.slice(0, -1), { bits: 1 }).linear).toEqual([]);
    expect(findRecurrences(values, { bits: 1 }).linear).toHaveLength(1);
  });
});

test('a cycle has a length and a start, and what repeats confirms nothing else', () => {
  const good = goodValues('cycle', 507, 1000n);
  const values = Array.from({ length: 3000 }, (_, i) => good[i < 500 ? i : 500 + ((i - 500) % 7)]);
  expect(findRecurrences(values, inLevels(1000n))).toMatchObject({
    ...NOTHING,
    cycle: { length: 7, start: 500 },
  });
  const pasted = [...good, ...good.slice(100, 150)];
  expect(findRecurrences(pasted, inLevels(1000n))).toMatchObject(NOTHING);
});

describe('odd data', () => {
  const good = goodValues('odd', 3000, 2n ** 32n).map(Number);

  test.each([
    ['no values', []],
    ['three values', good.slice(0, 3)],
    ['sorted values', good.toSorted((a, b) => a - b)],
    ['sorted values with ties', good.map((x) => x % 1000).toSorted((a, b) => a - b)],
    ['bunched values', good.map((x) => x >>> 4)],
    ['values on a coarse grid', good.map((x) => (x & 0xff000000) >>> 0)],
    ['values that are mostly 0', good.map((x) => (x % 50 ? 0 : x))],
  ])('%s follow nothing', (_, values) => {
    expect(findRecurrences(values, { bits: 32 })).toMatchObject(NOTHING);
  });

  test('constant values are a cycle, and a counter is a congruence', () => {
    expect(
      findRecurrences(
        good.map(() => 7),
        { bits: 32 },
      ),
    ).toMatchObject({ ...NOTHING, cycle: { length: 1, start: 0 } });
    const { congruence } = findRecurrences(
      good.map((_, i) => 3 * i),
      { bits: 32 },
    );
    expect(congruence.model).toMatchObject({ a: 1n, c: 3n, m: 2n ** 32n });
  });

  test('values outside their range are refused', () => {
    expect(() => findRecurrences([1, 256], { bits: 8 })).toThrow(/value 2/);
    expect(() => findRecurrences([0.5, 3])).toThrow(/value 2 is 3.*range or bits/);
  });
});

test.each([2n, 6n, 256n, 10n ** 6n, 2n ** 32n, 2n ** 64n])(
  'good values below %i follow nothing',
  (levels) => {
    for (const count of [100, 2500]) {
      expect(findRecurrences(goodValues(count, count, levels), inLevels(levels))).toMatchObject(
        NOTHING,
      );
    }
  },
);
