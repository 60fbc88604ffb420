// A copy is slow on some processors if its target lies 1 to 31 bytes past its source, modulo a page.

import { copiesOutOfScratch, slowShare, worstSlowShare } from '@prng/test-kit/copies';
import { expect, test } from 'vitest';
import { mixWord } from '../src/generator/seed.js';
import { defineGenerator, fillInt, fillNormal, randomBytes } from '../src/index.js';

const rng = defineGenerator({ words: 1, step: (state) => mixWord(++state[0]) })(1);

const FILLS = {
  words: (length) => rng.fill(new Uint32Array(length)),
  floats: (length) => rng.fill(new Float64Array(length)),
  fractions: (length) => rng.fillScaled(new Uint32Array(length)),
  dice: (length) => fillInt(rng, new Int32Array(length), 1, 6),
  normals: (length) => fillNormal(rng, new Float64Array(length)),
  bytes: (length) => randomBytes(rng, 4 * length),
};

test.each(Object.entries(FILLS))('few blocks of %s are slow at any offset', (_name, fill) => {
  for (const length of [45_000, 50_000, 100_000, 300_000]) {
    expect(worstSlowShare(copiesOutOfScratch(() => fill(length)))).toBeLessThanOrEqual(0.1);
  }
});

test.each(Object.entries(FILLS))(
  'nor are short arrays of %s, filled again and again',
  (_, fill) => {
    for (const length of [1000, 10_000]) {
      const copies = copiesOutOfScratch(() => Array.from({ length: 32 }, () => fill(length)));
      expect(worstSlowShare(copies)).toBeLessThanOrEqual(0.1);
    }
  },
);

test('no block is slow where a new array lies, 16 bytes past a page', () => {
  const copies = copiesOutOfScratch(() => FILLS.words(100_000));
  expect(slowShare(copies, 16)).toBe(0);
});
