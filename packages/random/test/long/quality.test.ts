import { lastResultOn } from '@prng/test-kit/batteries';
import { scaled } from '@prng/test-kit/simulation';
import { runTests } from '@prng/tests';
import { expect, test } from 'vitest';
import { createRandom } from '../../src/index.js';
import { DISTRIBUTIONS } from '../cases.js';

test.each(DISTRIBUTIONS)('millions of values of %s of %j pass', (method, args, expected) => {
  const draw = createRandom(`long ${expected}`)[method];
  const { verdict, results } = runTests(() => draw(...args), {
    expect: expected,
    limit: scaled(1e7),
  });
  // Among so many runs, chance may make one suspect.
  expect(
    ['pass', 'suspect'],
    JSON.stringify(results.filter((one) => one.verdict === 'fail')),
  ).toContain(verdict);
});

function* chunksOf(wordAt) {
  for (let start = 0; ; start += 2 ** 16)
    yield new Uint32Array(2 ** 16).map((_, i) => wordAt(start + i));
}

const world = createRandom('world');
const neighbours = Array.from(
  { length: 64 },
  (_, i) => world.fork('chunk', i & 7, i >> 3).generator,
);

test.each([
  ['interleaved', (i) => neighbours[i & 63].nextUint32()],
  ['by their first values alone', (i) => world.fork(i & 8191, i >> 13).generator.nextUint32()],
])('forks with neighbouring keys pass deep, %s', async (_how, wordAt) => {
  const { verdict, structure } = await lastResultOn(chunksOf(wordAt), {
    battery: 'deep',
    maxBytes: scaled(2 ** 28),
  });
  expect([verdict === 'fail', structure]).toEqual([false, []]);
});
