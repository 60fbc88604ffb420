import { expect, test } from 'vitest';
import { pythonRandom } from '../src/python.js';
import { runif, setSeed } from '../src/r.js';

test("a choice from a string takes whole characters, as Python's does", () => {
  const random = pythonRandom(42);
  expect(Array.from({ length: 8 }, () => random.choice('a😀b🎲'))).toEqual([
    'a',
    'a',
    'b',
    '😀',
    '😀',
    '😀',
    'a',
    'a',
  ]);
});

test.each([
  [() => pythonRandom(1).shuffle(new Set([1, 2])), /one array/],
  [() => pythonRandom(1).shuffle([1, 2], Math.random), /one array/],
  [() => pythonRandom(1).choice(new Set([1, 2])), /an array or a string/],
  [() => pythonRandom(1).randrange(10, undefined, 2), /needs a stop/],
  [() => runif(setSeed(1), 3, 5, 10), /no count/],
  [() => runif(setSeed(1), 1), /no count/],
  [() => setSeed(1, 'Wichmann-Hill'), /only kind/],
])('%s is refused', (call, message) => {
  expect(call).toThrow(message);
});
