import { expect, test } from 'vitest';
import { testChunks } from '../../src/index.js';
import { foldedCarry, sfc8, wangCounter } from '../subtle.js';

test.each([
  ['a folded multiply-with-carry', foldedCarry(), 2 ** 30],
  ['one with another multiplier', foldedCarry(65184), 2 ** 30],
  ['sfc8', sfc8(), 2 ** 30],
])('deep rejects %s', async (_name, chunks, maxBytes) => {
  expect((await testChunks(chunks, { battery: 'deep', maxBytes })).verdict).toBe('fail');
});

test("deep rejects a counter under Wang's hash within 16 MiB", async () => {
  expect((await testChunks([wangCounter(2 ** 21)], { battery: 'deep' })).verdict).toBe('fail');
});
