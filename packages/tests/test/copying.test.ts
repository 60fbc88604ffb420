import { copiesOutOfScratch, slowShare, worstSlowShare } from '@prng/test-kit/copies';
import { expect, test } from 'vitest';
import { shifter, splitPairs, weighWords } from '../src/counting/vectors.js';

const words = new Uint32Array(100_000);

test.each([
  ['weights', () => weighWords(words, new Int32Array(words.length))],
  ['halves', () => splitPairs(words, new Uint32Array(50_000), new Uint32Array(50_000))],
  ['shifted words', () => shifter(1, 2)(words)],
])('few blocks of %s are copied at a slow distance, at any offset', (_name, work) => {
  const copies = copiesOutOfScratch(work);
  expect(worstSlowShare(copies)).toBeLessThanOrEqual(0.1);
  // A new array lies 16 bytes past a page.
  expect(slowShare(copies, 16)).toBe(0);
});
