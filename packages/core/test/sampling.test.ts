import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import * as core from '../src/index.js';

/** A source that owes nothing to this project: SHAKE-256 of a label. */
function hashSource(label, words = 400_000) {
  const bytes = createHash('shake256', { outputLength: 4 * words })
    .update(label)
    .digest();
  let at = -4;
  const nextUint32 = () => {
    at += 4;
    return bytes.readUInt32LE(at);
  };
  return {
    nextUint32,
    nextFloat: () => ((nextUint32() >>> 5) * 2 ** 26 + (nextUint32() >>> 6)) / 2 ** 53,
  };
}

const scripted = (...words) => ({ nextUint32: () => words.shift(), left: () => words.length });

/** Each outcome's count must be within five standard deviations of its share. */
function expectShares(draw, shares, draws = 30_000) {
  const counts = {};
  for (let i = 0; i < draws; i++) {
    const outcome = draw();
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(Object.keys(counts).sort()).toEqual(Object.keys(shares).sort());
  for (const [outcome, p] of Object.entries(shares)) {
    expect(Math.abs(counts[outcome] - draws * p), outcome).toBeLessThan(
      5 * Math.sqrt(draws * p * (1 - p)),
    );
  }
}

const thirds = { 0: 1 / 3, 1: 1 / 3, 2: 1 / 3 };

test.each([3, 3 * 2 ** 30, 3 * 2 ** 32, 3 * 2 ** 50])(
  'integers in a span of %d are even, at both ends',
  (span) => {
    const source = hashSource(`span ${span}`);
    const draw = () => core.uniformInt(source, -7, span - 8) + 7;
    expectShares(() => Math.floor((3 * draw()) / span), thirds);
    expectShares(() => draw() % 3, thirds);
  },
);

test('bigint ranges are even, and agree with number ranges', () => {
  const source = hashSource('big');
  expectShares(() => core.uniformBigInt(source, 0, 3n * 2n ** 100n - 1n) >> 100n, thirds);
  for (const [min, max] of [
    [5, 5],
    [0, 2 ** 32 - 1],
    [0, 2 ** 32],
    [-(2 ** 53) + 1, 2 ** 53 - 1],
  ]) {
    expect(BigInt(core.uniformInt(hashSource('a', 9), min, max))).toBe(
      core.uniformBigInt(hashSource('a', 9), min, max),
    );
  }
});

test('a bounded integer is the exact high word, and the uneven remainder is drawn again', () => {
  const source = hashSource('lemire');
  for (let i = 0; i < 2000; i++) {
    const word = source.nextUint32();
    const span = source.nextUint32() + 1;
    const product = BigInt(word) * BigInt(span);
    const script = scripted(word, 2 ** 32 - 1);
    const rejected = product % 2n ** 32n < 2n ** 32n % BigInt(span);
    expect(core.uniformInt(script, 0, span - 1)).toBe(rejected ? span - 1 : Number(product >> 32n));
    expect(script.left()).toBe(rejected ? 0 : 1);
  }
});

test('shuffles, samples and choices are even', () => {
  const source = hashSource('lists');
  const sixths = (keys) => Object.fromEntries(keys.split(' ').map((key) => [key, 1 / 6]));
  expectShares(
    () => core.shuffle(source, ['a', 'b', 'c']).join(''),
    sixths('abc acb bac bca cab cba'),
  );
  expectShares(() => core.sample(source, 'abc', 3).join(''), sixths('abc acb bac bca cab cba'));
  expectShares(() => core.sample(source, 'abc', 2).join(''), sixths('ab ac ba bc ca cb'));
  expectShares(() => core.choice(source, [0, 1, 2]), thirds);
  expectShares(() => core.weightedChoice(source, 'abcde', [0, 1, 0, 3, 0]), { b: 0.25, d: 0.75 });
  expectShares(() => core.randomBoolean(source, 0.1), { true: 0.1, false: 0.9 });
});

test('normal and exponential variates follow their laws', () => {
  const source = hashSource('variates');
  const band = (z) => Math.max(-3, Math.min(2, Math.floor(z)));
  const outer = 0.02275;
  const middle = 0.135905;
  const inner = 0.341345;
  const law = { '-3': outer, '-2': middle, '-1': inner, 0: inner, 1: middle, 2: outer };
  expectShares(() => band((core.normal(source, 10, 3) - 10) / 3), law);
  for (const u of [0, 1e-9, 0.2, 0.29, 0.5, 0.9, 1 - 2 ** -53]) {
    const expected = Math.abs(Math.log(1 - u)) / 4;
    expect(Math.abs(core.exponential({ nextFloat: () => u }, 4) - expected)).toBeLessThanOrEqual(
      1e-15 * expected,
    );
  }
});

test('bytes are the words, low byte first, and floats stay below their upper end', () => {
  expect([...core.randomBytes(scripted(0x04030201, 0xffff0605), 6)]).toEqual([1, 2, 3, 4, 5, 6]);
  const floats = [1 - 2 ** -53, 0.5];
  expect(core.uniformFloat({ nextFloat: () => floats.shift() }, 1, 2)).toBe(1.5);
});

test.each([
  ['uniformInt', [2, 1], /empty/],
  ['uniformInt', [0, 1.5], /max must be a whole number/],
  ['uniformInt', [0.5, 1.5], /min must be a whole number/],
  ['uniformInt', [0, Number.NaN], /NaN/],
  ['uniformBigInt', [1n, 0n], /empty/],
  ['uniformFloat', [1, 1], /empty/],
  ['randomBoolean', [1.5], /probability/],
  ['randomBytes', [-1], /length/],
  ['choice', [[]], /empty/],
  ['shuffle', [Object.freeze([1, 2])], /read-only/],
  ['sample', [[1, 2], 3], /from 0 to 2, not 3/],
  ['weightedChoice', [[1, 2], [1]], /2 items and 1 weights/],
  [
    'weightedChoice',
    [
      [1, 2],
      [1, -1],
    ],
    /weight 1/,
  ],
  [
    'weightedChoice',
    [
      [1, 2],
      [Number.NaN, 1],
    ],
    /weight 0/,
  ],
  [
    'weightedChoice',
    [
      [1, 2],
      [0, 0],
    ],
    /positive/,
  ],
  ['normal', [0, -1], /deviation/],
  ['exponential', [0], /rate/],
])('%s(%o) is an error', (name, args, message) => {
  expect(() => core[name](scripted(), ...args)).toThrow(message);
});

test('a plain function serves every sampler', () => {
  const { nextFloat } = hashSource('function', 2e6);
  expectShares(() => core.uniformInt(nextFloat, 0, 2), thirds);
  expectShares(() => core.uniformBigInt(nextFloat, 0, 3n * 2n ** 70n - 1n) % 3n, thirds);
  expectShares(() => core.shuffle(nextFloat, [0, 1, 2])[0], thirds);
  expectShares(() => core.normal(nextFloat) > 1, { true: 0.158655, false: 0.841345 });
  expect([...core.randomBytes(() => 0x04030201 / 2 ** 32, 3)]).toEqual([1, 2, 3]);
  expect(core.weightedChoice(() => 0.8, 'ab', [3, 1])).toBe('b');
});

test('a stuck or unfit function never hangs a sampler', () => {
  expect([0, 0.5].map((value) => core.uniformInt(() => value, 1, 6))).toEqual([1, 4]);
  expect(() => core.normal(() => 0.5)).toThrow(/stuck/);
  expect(() => core.uniformInt(() => 0.99, 0, 2 ** 40)).toThrow(/stuck/);
  for (const value of [1, -0.1, Number.NaN, '0.5', undefined]) {
    expect(() => core.uniformInt(() => value, 1, 6)).toThrow(/reals in \[0, 1\)/);
  }
});
