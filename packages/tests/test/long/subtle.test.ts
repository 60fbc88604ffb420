import { lastResultOn } from '@prng/test-kit/batteries';
import { goodWords } from '@prng/test-kit/good-source';
import { expect, test } from 'vitest';
import { chaotic16, foldedCarry, ranrot, rotatedSum, sfc8, wangCounter } from '../subtle.js';

test.each([
  ['a folded multiply-with-carry', foldedCarry(), 2 ** 30],
  ['one with another multiplier', foldedCarry(65184), 2 ** 30],
  ['sfc8', sfc8(), 2 ** 30],
  ['a chaotic generator of 16 bits, at the length that PractRand needs', chaotic16(), 2 ** 27],
  ['the same from another state', chaotic16([4, 5, 6]), 2 ** 27],
  ['RANROT', ranrot(), 2 ** 31],
  ['a rotated sum with the lag 1,000', [rotatedSum(2 ** 25, 1000)], 2 ** 27],
])('deep rejects %s', async (_name, chunks, maxBytes) => {
  expect((await lastResultOn(chunks, { battery: 'deep', maxBytes })).verdict).toBe('fail');
});

test("deep rejects a counter under Wang's hash within 16 MiB", async () => {
  expect((await lastResultOn([wangCounter(2 ** 21)], { battery: 'deep' })).verdict).toBe('fail');
});

test('deep goes on weighing xors after the sample of standard has ended', async () => {
  const words = goodWords('late', 2 ** 23);
  // From half-way, one word in eight differs from its neighbour in a quarter of the bits, and not in half.
  for (let n = 2 ** 22 + 2; n < words.length; n += 8) {
    words[n] = words[n - 1] ^ (words[n] & words[n - 2]);
  }
  const { results } = await lastResultOn([words], { battery: 'deep' });
  const failed = results.filter(({ verdict }) => verdict === 'fail').map(({ test: name }) => name);
  expect(failed).toContain('xor-weights');
});
