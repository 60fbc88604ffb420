import { expect, test } from 'vitest';
import { listGenerators } from '../../src/generators.js';
import { inspect, parseGenerator, runBattery } from '../../src/index.js';
import { parseInteger } from '../../src/text.js';

test.each(listGenerators())('$name has the period and width of its listing', async (listing) => {
  const { maximalPeriod, period, periodDivisor } = await inspect(listing.name);
  const listed = String(parseInteger(listing.period.replace('>=', '')));
  expect([maximalPeriod, period, periodDivisor]).toEqual(
    listing.period.startsWith('>=') ? [null, null, listed] : [true, listed, undefined],
  );
  expect(parseGenerator(listing.name)(1).range.max.toString(2)).toHaveLength(listing.bits);
});

test("our generators' seeds do not overlap, and their fractions are not coarse", async () => {
  for (const { name } of listGenerators()) {
    const { warningCodes } = await runBattery(name, { limit: 100 });
    expect([name, warningCodes.filter((code) => code !== 'related-seeds')]).toEqual([name, []]);
  }
});

test('of dSFMT it says what is not proved, and finds no weakness in that', async () => {
  const { equidistribution, reasons, warnings, polynomial } = await inspect('dsfmt19937');
  expect([equidistribution, warnings, polynomial.irreducible]).toEqual([null, [], false]);
  expect(reasons.period).toMatch(/depends on the seed/);
  expect(reasons.equidistribution).toMatch(/affine/);
});
