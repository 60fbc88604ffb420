import { lfsr, serialBits } from '@prng/gfsr';
import { pcg32 } from '@prng/lcg';
import { expect, test } from 'vitest';
import { ErrorCounter, lockOnto, ownBits } from '../../src/internal.js';

const bitsOf = (polynomial, count) => serialBits(lfsr({ polynomial })('bits'), count);

function noise(seed, count, probability) {
  return Uint8Array.from(pcg32(seed).fill(new Float64Array(count)), (u) => u < probability);
}

function countOf(bits) {
  const counter = new ErrorCounter(lockOnto(bits));
  counter.push(bits);
  return counter.count;
}

const POLYNOMIALS = ['PRBS7', 'PRBS23', 'PRBS31', 'x^16+x^14+x^13+x^11+1', 'x^64+x^63+x^61+x^60+1'];

test.each(POLYNOMIALS)(
  'it locks onto %s with errors in one bit of 50, and counts them',
  (polynomial) => {
    for (const inversion of [0, 1]) {
      const own = bitsOf(polynomial, 5000).map((bit) => bit ^ inversion);
      const errors = noise(polynomial, 5000, 0.02).fill(1, 0, 3);
      const bits = own.map((bit, i) => bit ^ errors[i]);
      expect(ownBits(lockOnto(bits), 5000)).toEqual(own);
      expect(countOf(bits)).toEqual({
        bits: 5000,
        errors: errors.filter(Boolean).length,
        isWhole: true,
      });
    }
  },
);

test('errors at regular gaps, or in one burst, are counted too', () => {
  const own = bitsOf('PRBS31', 20_000);
  expect(countOf(own.map((bit, i) => bit ^ (i % 50 === 0))).errors).toBe(400);
  expect(countOf(own.map((bit, i) => bit ^ (i < 400))).errors).toBe(400);
  expect(countOf(own.map((bit, i) => bit ^ (i >= 9000 && i < 9400))).errors).toBe(400);
});

test('after a slip, the bits are not counted as errors', () => {
  const own = bitsOf('PRBS15', 20_001);
  const bits = own.filter((_, i) => i !== 19_000);
  bits[5] ^= 1;
  const { bits: held, errors, isWhole } = countOf(bits);
  expect([errors, isWhole, held > 18_400 && held <= 19_000]).toEqual([1, false, true]);
});

test('too many errors later on give no count', () => {
  const errors = noise('later', 20_000, 0.1).fill(0, 0, 2000);
  expect(countOf(bitsOf('PRBS9', 20_000).map((bit, i) => bit ^ errors[i]))).toBeUndefined();
});

test.each([0.5, 0.02, 0.98])('noise with the probability %f never locks', (probability) => {
  for (let length = 20; length < 3000; length = Math.ceil(1.1 * length)) {
    expect(
      lockOnto(noise(`noise ${length}`, length, probability)),
      `${length} bits`,
    ).toBeUndefined();
  }
});
