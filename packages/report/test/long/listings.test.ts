import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { inspect, parseGenerator } from '../../src/index.js';
import { parseInteger } from '../../src/text.js';

test.each(listGenerators())('$name has the period and width of its listing', async (listing) => {
  const { maximalPeriod, period } = await inspect(listing.name);
  expect([maximalPeriod, period]).toEqual([true, String(parseInteger(listing.period))]);
  expect(parseGenerator(listing.name)(1).range.max.toString(2)).toHaveLength(listing.bits);
});
