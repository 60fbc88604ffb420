import { countSegment } from '@prng/tests';
import { expect, test } from 'vitest';
import { runBattery, sliceRunner } from '../../src/index.js';

test('the released options spread and pool still take the work', async () => {
  const slices = [];
  const spread = (job) => {
    const run = sliceRunner(structuredClone(job));
    return (slice) => slices.push(slice) && run(slice);
  };
  const options = { seed: 3, limit: 5000 };
  const expected = await runBattery('tt403', options);
  expect(await runBattery('tt403', { ...options, spread })).toEqual(expected);
  expect(await runBattery('tt403', { ...options, spread: () => undefined })).toEqual(expected);
  expect(slices.toSorted((a, b) => a - b)).toEqual([...slices.keys()]);
  expect(slices.length).toBeGreaterThan(20);

  const starts = [];
  const count = async (segment) => starts.push(segment.start) && countSegment(segment);
  const deep = { battery: 'deep', maxBytes: 2 ** 21 };
  const pooled = await runBattery('pcg32', { ...deep, pool: { size: 2, count } });
  expect(pooled).toEqual(await runBattery('pcg32', deep));
  expect(starts).toEqual([2 ** 18]);
});
