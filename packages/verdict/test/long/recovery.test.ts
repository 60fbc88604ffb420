import { mt19937 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { report } from '../../src/index.js';

test('50,000 outputs of mt19937 give its period, and the defect that Harase (2009) gives', async () => {
  const found = await report(mt19937(1).fill(new Uint32Array(50_000)));
  expect(found).toMatchObject({
    verdict: 'pass',
    period: String(2n ** 19937n - 1n),
    maximalPeriod: true,
    polynomial: { terms: 135, primitive: true },
    equidistribution: { defect: 6750 },
    structure: [{ kind: 'linear', degree: 19937, description: 'mt19937' }],
  });
  expect(found.summary.reasons.join(' ')).toMatch(
    /harmless to nearly everyone.*period of that recurrence is proved/,
  );
});
