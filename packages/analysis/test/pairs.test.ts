import { lcg } from '@prng/lcg';
import { expect, test } from 'vitest';
import { pairsNearOrigin } from '../src/index.js';

test.each([
  { a: 17, c: 511, m: 512 },
  { a: 1161, m: 32257 },
  { a: 1083, m: 2 ** 16 },
  { a: 1877, m: 2 ** 16 },
  { a: 5, c: 1, m: 2 ** 16 },
])('the pairs of $a modulo $m are those of its stream', (parameters) => {
  const { side, points, complete } = pairsNearOrigin(parameters, { points: 400 });
  const rng = lcg(parameters)(1);
  const u = Array.from({ length: 66_000 }, () => Number(rng.nextNative()) / parameters.m);
  const expected = new Set(
    u
      .slice(1)
      .map((y, i) => [u[i], y])
      .filter(([x, y]) => x < side && y < side)
      .map(String),
  );
  if (complete) expect(new Set(points.map(String))).toEqual(expected);
  else expect(points.filter((point) => expected.has(String(point)))).toHaveLength(400);
});
