// The kernels against the definitions, in bigints.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complement, lcg, stateOf } from '../src/index.js';

const near = (bits) => [-1n, 1n].map((step) => 2n ** bits + step);
const EDGES = [3n, 5n, 65537n, 10n ** 8n, 10n ** 15n, 2n ** 47n - 127n, 2n ** 61n - 1n]
  .concat([32n, 52n, 53n, 63n].flatMap(near))
  .concat([2n ** 64n - 59n, 2n ** 64n - 1n, 2n ** 65n, 2n ** 127n, 2n ** 128n]);

const upTo = (min, max) =>
  fc.oneof(fc.noBias(fc.bigInt({ min, max })), fc.constantFrom(min, max), fc.bigInt({ min, max }));
const ofBits = (most) => fc.bigInt({ min: 2n, max: most });
const anyModulus = ofBits(64n).chain((bits) => upTo(2n ** (bits - 1n) + 1n, 2n ** bits));
const powerOfTwo = ofBits(127n).map((bits) => 2n << bits);
const lengths = fc.integer({ min: 48, max: 1200 });

const congruenceOf = (m) =>
  fc.record({ m: fc.constant(m), a: upTo(1n, m - 1n), c: upTo(0n, m - 1n), x: upTo(1n, m - 1n) });

function statesAfter({ a, c, m, x }, length) {
  let state = x;
  return Array.from({ length }, () => {
    state = (a * state + c) % m;
    return state;
  });
}

/** Words are also made one by one, in other arithmetic, by the rules that the pins hold. */
function expectWordsOfSingleDraws(rng, length) {
  const twin = rng.clone();
  const expected = Array.from({ length }, () => twin.source.nextWord() >>> 0);
  expect([...rng.fill(new Uint32Array(length))]).toEqual(expected);
  expect(stateOf(rng)).toBe(stateOf(twin));
}

function checkCongruence(congruence, length) {
  const { a, c, m, x } = congruence;
  const rng = lcg({ a, c, m })(x);
  const states = statesAfter(congruence, length);
  const fractions = states.map((state) => Number((state << 32n) / m));
  expect([...rng.fillScaled(new Uint32Array(length))]).toEqual(fractions);
  expect(stateOf(rng)).toBe(states.at(-1));
  expectWordsOfSingleDraws(rng, length);
}

test('any modulus up to 2^64, and any power of two', () => {
  const congruences = fc.oneof(anyModulus, anyModulus, powerOfTwo).chain(congruenceOf);
  fc.assert(fc.property(congruences, lengths, checkCongruence), { numRuns: 300 });
});

test.each(EDGES)('the modulus %s', (m) => {
  fc.assert(fc.property(congruenceOf(m), lengths, checkCongruence), { numRuns: 12 });
});

test.each(EDGES)('fractions that are all but whole, modulo %s', (m) => {
  // A counter passes the state at which the fraction reaches each of these words.
  for (const word of [1n, 0x12345678n, 2n ** 31n, 2n ** 32n]) {
    const x = (((word * m) >> 32n) + 99n * m - 24n) % m;
    checkCongruence({ a: 1n, c: 1n, m, x }, 48);
  }
});

test.each([10n ** 8n, 10n ** 15n, 65537n])('pooled words modulo %s, over many blocks', (m) => {
  const digits = m === 65537n ? 4 : 2;
  const congruence = { a: 1234567n % m, c: 89n, m, x: 1n };
  const states = statesAfter(congruence, 50_000 * digits);
  const expected = Array.from({ length: 50_000 }, (_, i) => {
    const whole = states.slice(digits * i, digits * (i + 1)).reduce((sum, x) => sum * m + x);
    return Number((whole << 32n) / m ** BigInt(digits));
  });
  const words = lcg(congruence)(1).fill(new Uint32Array(50_000));
  expect(expected.findIndex((word, i) => words[i] !== word)).toBe(-1);
});

test('the complement type', () => {
  const check = ({ a, m, x }, length) => {
    const odd = { a: a | 1n, c: 0n, m, x: x | 1n };
    const rng = complement({ a: odd.a, m })(odd.x);
    const folded = statesAfter(odd, length).map((y) => (2n * y < m ? y : m - y));
    const fractions = folded.map((y) => Number((y << 33n) / m));
    expect([...rng.fillScaled(new Uint32Array(length))]).toEqual(fractions);
    expectWordsOfSingleDraws(rng, length);
  };
  const moduli = fc.oneof(powerOfTwo, fc.constantFrom(8n, 2n ** 16n, 2n ** 64n, 2n ** 65n));
  fc.assert(fc.property(moduli.chain(congruenceOf), lengths, check), { numRuns: 200 });
});
