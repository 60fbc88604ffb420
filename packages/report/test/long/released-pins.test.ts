// What the released command gave. These pin how much is read, and from which seeds.
import { expect, test } from 'vitest';
import { runBattery } from '../../src/index.js';
import pins from '../pins/released.json';

test.each(pins.quick)('quick keeps its figures for $generator', async (pin) => {
  const { verdict, results } = await runBattery(pin.generator, {
    ...pin.options,
    battery: 'quick',
  });
  expect(verdict).toBe(pin.verdict);
  expect(results.map(({ test: name, valuesRead }) => [name, valuesRead])).toEqual(
    pin.results.map(([name, valuesRead]) => [name, valuesRead]),
  );
  results.forEach(({ value }, i) => {
    const pinned = pin.results[i][2];
    expect(Math.abs(value - pinned)).toBeLessThanOrEqual(1e-9 * Math.abs(pinned));
  });
});

test.each(Object.entries(pins.kolmogorovFromPaperSeeds))(
  "%s keeps its figures from the papers' seeds",
  async (name, pinned) => {
    const { results, notes } = await runBattery(name, { battery: 'matsumoto-kurita', only: 'ks' });
    expect(notes[0]).toMatch(/Appendix B\.1/);
    expect(results.map(({ value }) => value.toFixed(9))).toEqual(pinned.map((x) => x.toFixed(9)));
  },
);
