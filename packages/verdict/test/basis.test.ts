import { pcg32 } from '@prng/lcg';
import { expect, test } from 'vitest';
import { report } from '../src/index.js';

const limit = 500;
const drawing = (draw) => {
  const rng = pcg32(1);
  return () => draw(rng.nextFloat());
};

test.each([
  [(u) => u, undefined, 'uniform reals from 0 to 1'],
  [(u) => 1 + Math.floor(6 * u), undefined, 'uniform integers from 1 to 6'],
  [(u) => (u < 0.5 ? 'heads' : 'tails'), undefined, '2 equally likely symbols'],
  [(u) => u, 'normal:mean=0,sd=1', 'draws from normal:mean=0,sd=1'],
  [(u) => (u < 0.9 ? 'a' : 'b'), 'weights:a=9,b=1', 'draws with the stated weights a=9, b=1'],
])('the summary says what the values were judged against: %#', async (draw, meant, hypothesis) => {
  const { summary } = await report(drawing(draw), { limit, expect: meant });
  expect(summary.basis).toBe(`Judged against ${hypothesis}.`);
});

test('a generator of ours needs no such sentence', async () => {
  expect((await report('pcg32', { limit })).summary).not.toHaveProperty('basis');
});

test('too few values are told how many the tests need, and so many are enough', async () => {
  const values = Array.from(
    { length: 100 },
    drawing((u) => u),
  );
  expect((await report(values.slice(1))).summary.headline).toMatch(/too short.* needs 100 values/);
  expect((await report(values)).verdict).toBe('pass');
});
