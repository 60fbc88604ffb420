import { expect, test } from 'vitest';
import { javaRandom } from '../src/java.js';
import { defaultRng } from '../src/numpy.js';
import { calls } from './vectors/java-bounds.json';

test.each(calls)("$method within $bounds is Java's", ({ method, bounds, values }) => {
  const [random, typed] = [javaRandom(42), method === 'nextLong' ? BigInt : Number];
  expect(values.map(() => random[method](...bounds.map(typed)))).toEqual(values.map(typed));
});

test.each([
  ['nextInt', 7, 1],
  ['nextLong', 0],
  ['nextDouble', -1],
  ['nextFloat', 2, 2],
  ['nextDouble', '5'],
])('%s refuses the bounds %j', (method, ...bounds) => {
  expect(() => javaRandom(1)[method](...bounds)).toThrow(/bound/);
});

test('a size gives the arrays of NumPy 2.4, and what else it takes is refused', () => {
  const rng = defaultRng(42);
  expect([rng.random(2), rng.integers(1, 7, [2, 3]), rng.integers(10, null, 3)]).toEqual([
    [0.7739560485559633, 0.4388784397520523],
    [
      [3, 6, 1],
      [5, 2, 1],
    ],
    [5, 9, 7],
  ]);
  expect(() => rng.integers(1, 6, 3, undefined, true)).toThrow(/endpoint/);
  expect(() => rng.random({ size: 3 })).toThrow(/size/);
});
