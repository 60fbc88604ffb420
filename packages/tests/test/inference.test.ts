import { goodFloats } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { runTests } from '../src/index.js';

const uniform = (count, label = 'inference') => Array.from(goodFloats(label, count));
const integers = (count, min, max) =>
  uniform(count).map((u) => min + Math.floor(u * (max - min + 1)));
const quick = (values, options) => runTests(values, { battery: 'quick', ...options });

test.each([
  [600, 1, 6],
  [600, 0, 9],
  [2000, 1, 49],
  [2000, -3, 3],
  [2000, 0, 99_999],
  [500, 0, 999],
])('%i integers from %i to %i need no range', (count, min, max) => {
  const values = integers(count, min, max);
  const { results, notes, passedOver } = quick(values);
  expect(results).toEqual(quick(values, { range: { min, max } }).results);
  expect(notes[0]).toContain(`integers from ${min} to ${max}`);
  expect(passedOver).toBeUndefined();
});

test('a range that does not clearly fit is asked for', () => {
  expect(() => quick(integers(300, 500, 1234))).toThrow(/unclear/);
  expect(() => quick([...integers(3000, 1, 6), 66])).toThrow(/unclear/);
});

test('inference hides no fault', () => {
  const dice = integers(3000, 1, 6);
  expect(quick(dice.map((face, i) => (i % 5 ? face : 6))).verdict).toBe('fail');
  expect(quick(dice.map((face) => (face === 3 ? 4 : face))).verdict).toBe('fail');
  expect(quick(integers(600, 1, 5)).passedOver).toBe('6 never occurs');
  expect(quick(integers(600, 2, 6)).passedOver).toBe('1 never occurs');
  expect(quick(integers(600, 0, 2).map((x) => 2 * x + 1)).passedOver).toContain('steps of 2');
  expect(quick(Uint8Array.from(integers(50_000, 0, 199))).passedOver).toBe('only 0 to 199 occur');
  expect(quick(integers(600, 0, 1).map((x) => 77_777 * x)).passedOver).toBe(
    'only 0 and 77777 occur',
  );
  const offset = integers(5000, 0x55aa0000, 0x55aa00ff);
  expect(quick(offset).passedOver).toMatch(/^only \d+ to \d+ occur/);
  expect(quick(Uint32Array.from(offset)).verdict).toBe('fail');
  expect(runTests(Uint8Array.from(integers(50_000, 0, 254))).verdict).toBe('fail');
});

test('a value between the inferred steps is an error', () => {
  expect(() => quick([...integers(70_000, 0, 1).map((x) => 2 * x - 1), 0])).toThrow(
    /value 70001: 0 is not on the steps/,
  );
});

test('reals fill a round range', () => {
  expect(quick(uniform(1000).map((u) => 2 * u - 1)).notes[0]).toContain('from -1 to 1');
  expect(quick(uniform(1000).map((u) => 100 * u)).notes[0]).toContain('from 0 to 100');
  expect(() => quick(uniform(1000).map((u) => 73 * u))).toThrow(/outside the range/);
});

const other = uniform(500, 'other');

test.each([
  [
    'normals',
    (u, i) => Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * other[i]),
    /bell-shaped/,
  ],
  ['sums of dice', (u, i) => 2 + Math.floor(6 * u) + Math.floor(6 * other[i]), /bell-shaped/],
  ['exponentials', (u) => -Math.log(u), /thin out/],
])('%s get an explanation and no verdict', (_name, variate, explanation) => {
  expect(() => quick(uniform(500).map(variate))).toThrow(explanation);
});

test('values that claim to be uniform fail, with the explanation', () => {
  const means = uniform(500).map((u, i) => (u + other[i]) / 2);
  expect(quick(means)).toMatchObject({
    verdict: 'fail',
    explanation: expect.stringContaining('bell-shaped'),
  });
  expect(quick(other.toSorted())).toMatchObject({
    verdict: 'fail',
    explanation: expect.stringContaining('sorted'),
  });
  expect(quick(other).explanation).toBeUndefined();
});

test.each([10, 20, 100, 1000])(
  'steps of 1/%i with both ends pass, however likely those are',
  (steps) => {
    const counted = uniform(60_000).map((u) => Math.floor(u * (steps + 1)) / steps);
    const rounded = uniform(60_000).map((u) => Math.round(u * steps) / steps);
    expect([counted, rounded].map((values) => runTests(values).verdict)).toEqual(['pass', 'pass']);
    expect(runTests(counted.map((u, i) => (i % 40 ? u : 1))).verdict).toBe('fail');
  },
);

// A product of at least 2^e keeps 52 - e bits of fraction.
test.each([
  [1e4, 39, 100_000],
  [43758.5453, 37, 100_000],
  [1e9, 23, 100_000],
  [1e4, 39, 2000],
])(
  'fractions of products up to %f are tested on the %i bits that they have',
  (factor, bits, count) => {
    const { verdict, notes } = runTests(uniform(count).map((u) => (u * factor) % 1));
    expect([verdict, notes[0]]).toEqual(['pass', expect.stringContaining(`of ${bits} bits'`)]);
  },
);

test('low bits that a fault has cleared are not put down to rounding', () => {
  const words = integers(50_000, 0, 2 ** 32 - 1);
  for (const cleared of [1, 8]) {
    const faulty = words.map((word, i) => (i % 3 ? word : word - (word % 2 ** cleared)) / 2 ** 32);
    expect(runTests(faulty).verdict).toBe('fail');
  }
});
