import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import others from './vectors/other-languages.json';

const { lcg, complement } = family;
const natives = (rng, count) => Array.from({ length: count }, () => rng.nextNative());

test.each(others.rows)('$generator($seed) is $source', ({ generator, seed, outputs }) => {
  const stream = natives(family[generator.replace('-', '')](BigInt(seed)), 10_000);
  expect([0, 1, 2, 9999].map((i) => String(stream[i]))).toEqual(outputs);
});

test("java's floats are nextDouble", () => {
  // OpenJDK 17: new Random(42).nextDouble(), twice.
  const rng = family.java(42);
  expect([rng.nextFloat(), rng.nextFloat()]).toEqual([0.7275636800328681, 0.6832234717598454]);
});

test('pcg32 gives the outputs of the reference demonstration', () => {
  const expected = [0xa15c02b7n, 0x7b47f409n, 0xba1d3330n, 0x83d2f293n, 0xbfa4784bn, 0xcbed606en];
  expect(natives(family.pcg32Sequence(42, 54), 6)).toEqual(expected);
});

const power = (min, max) => fc.integer({ min, max }).map((bits) => 2n ** BigInt(bits));
const moduli = {
  'powers of two': power(1, 128),
  'small moduli': fc.bigInt(2n, 2n ** 33n),
  'moduli around 2^49': fc.bigInt(2n ** 48n, 2n ** 49n + 2n ** 40n),
  'moduli below 2^53': fc.oneof(fc.bigInt(2n ** 50n, 2n ** 53n - 1n), fc.constant(2n ** 53n - 1n)),
  '2^31 - 1': fc.constant(2n ** 31n - 1n),
  "Kurita's moduli": fc
    .tuple(power(54, 72), power(2, 40), fc.constantFrom(1n, -1n))
    .map(([top, gap, one]) => top - gap + one),
  'large moduli': fc.bigInt(2n ** 53n, 2n ** 128n),
};

test.each(Object.keys(moduli))('%s are exact', (kind) => {
  const cases = moduli[kind].chain((m) => {
    const residue = fc.oneof(fc.bigInt(1n, m - 1n), fc.constantFrom(m - 1n, m / 2n, (m + 1n) / 2n));
    return fc.tuple(fc.constant(m), residue, fc.oneof(residue, fc.constant(0n)), residue);
  });
  fc.assert(
    fc.property(cases, ([m, a, c, seed]) => {
      const expected = [(a * seed + c) % m];
      while (expected.length < 200) expected.push((a * expected.at(-1) + c) % m);
      const create = lcg({ a, c, m });
      expect(natives(create(seed), 200)).toEqual(expected);
      const scaled = [...create(seed).fillScaled(new Uint32Array(200))];
      expect(scaled).toEqual(expected.map((x) => Number((x << 32n) / m)));
    }),
    { numRuns: 150 },
  );
});

test("the complement type follows Sosiroda's table", () => {
  const expected = [1083n, 6759n, 20035n, 5489n, 19189n, 6775n, 2707n, 17439n, 12069n, 29063n];
  expect(natives(complement({ a: 1083, m: 65536 })(1), 10)).toEqual(expected);
});

test('jumps go backwards where the multiplier has an inverse', () => {
  for (const create of [family.minstd, family.pcg32, complement({ a: 1083, m: 65536 })]) {
    const rng = create(7);
    const first = natives(rng, 100);
    expect(natives(rng.jump(-100), 100)).toEqual(first);
  }
  expect(() => lcg({ a: 6, c: 1, m: 100 })(1).jump(-1)).toThrow(/6 has no inverse modulo 100/);
});

test('a word is the top of the fraction whose digits are the outputs', () => {
  const create = lcg({ a: 141, m: 251 });
  const digits = create(1);
  const rng = create(1);
  for (let i = 0; i < 250; i++) {
    const whole = natives(digits, 7).reduce((sum, x) => 250n * sum + x - 1n, 0n);
    expect(rng.nextUint32()).toBe(Number((whole << 32n) / 250n ** 7n));
  }
});

test.each([
  { a: 65539, m: 2 ** 31 },
  { a: 69069, m: 2 ** 32 },
  { a: 25173, c: 13849, m: 2 ** 16 },
  { a: 16807, m: 2 ** 31 - 1 },
  { a: 23, m: 1e8 + 1 },
  { a: 1199947, m: 1e9 },
  { a: 304016, m: 524287 },
  { a: 3037000493, m: 3 * 2 ** 30 + 1 },
])('every bit of a word is fair for $a modulo $m', (parameters) => {
  const words = lcg(parameters)('bits').fill(new Uint32Array(10_000));
  for (let bit = 0; bit < 32; bit++) {
    const ones = words.reduce((sum, word) => sum + ((word >>> bit) & 1), 0);
    // Five standard deviations.
    expect(Math.abs(ones - 5000)).toBeLessThan(250);
  }
});
