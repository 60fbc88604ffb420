import { berlekampMassey } from '@prng/gf2/algebra';
import { expect, test } from 'vitest';
import * as named from '../src/named.js';

test.each(Object.entries(named))('a bit of the state of %s follows its polynomial', (_, create) => {
  const rng = create(1);
  const bits = Array.from({ length: 600 }, () => {
    rng.nextNative();
    return Number(BigInt(rng.toJSON().words[0]) & 1n);
  });
  expect(rng.describe().transition.polynomial).toBe(berlekampMassey(bits).polynomial);
});
