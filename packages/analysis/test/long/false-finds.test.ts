import { expect, test } from 'vitest';
import { findRecurrences } from '../../src/index.js';
import { goodValues } from '../good-values.js';

const WIDTHS = Array.from({ length: 64 }, (_, i) => 2n ** BigInt(i + 1));
const OTHERS = [3n, 6n, 10n, 20n, 100n, 1000n, 10n ** 6n, 2n ** 31n - 1n, 10n ** 15n];

// A false find is likeliest where there are fewest values to confirm it.
const COUNTS = [...Array.from({ length: 40 }, (_, i) => 60 + 2 * i), 300, 700, 5000];

test.each([...WIDTHS, ...OTHERS])('nothing is found in good values below %i', (levels) => {
  for (const count of COUNTS) {
    const values = goodValues(`${levels} ${count}`, count, levels);
    expect(findRecurrences(values, { range: { min: 0, max: levels - 1n } })).toMatchObject({
      cycle: null,
      congruence: null,
      lagged: null,
      linear: [],
    });
  }
});
