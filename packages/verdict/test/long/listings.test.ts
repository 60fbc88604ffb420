import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { inspect, parseGenerator, runBattery } from '../../src/index.js';
import { parseInteger } from '../../src/text.js';

test.each(listGenerators())('$name has the period and width of its listing', async (listing) => {
  const { maximalPeriod, period } = await inspect(listing.name);
  expect([maximalPeriod, period]).toEqual([true, String(parseInteger(listing.period))]);
  expect(parseGenerator(listing.name)(1).range.max.toString(2)).toHaveLength(listing.bits);
});

test("our generators' seeds do not overlap, and their fractions are not coarse", async () => {
  for (const { name } of listGenerators()) {
    const { warningCodes } = await runBattery(name, { limit: 100 });
    expect([name, warningCodes.filter((code) => code !== 'related-seeds')]).toEqual([name, []]);
  }
});
