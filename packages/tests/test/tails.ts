import { expect } from 'vitest';

/** The most of n runs that an event of chance a takes, but for once in ten million times. */
function mostByChance(n, a) {
  let term = (1 - a) ** n;
  let below = term;
  let k = 0;
  for (; below < 1 - 1e-7; k++) {
    term *= ((n - k) / (k + 1)) * (a / (1 - a));
    below += term;
  }
  return k;
}

/**
 * Tails of counts include the count itself, so they are not uniform. What must hold of a good source
 * is P(tail <= a) <= a, for each tail of each statistic. No run may show structure.
 */
export function expectHonestTails(runs) {
  const tails = new Map();
  for (const { results, structure } of runs) {
    expect(structure).toEqual([]);
    for (const result of results.filter(({ p }) => p !== null)) {
      for (const side of ['left', 'right']) {
        const key = `${result.test}, ${result.setting}, ${result.statistic}, ${side}`;
        if (!tails.has(key)) tails.set(key, []);
        tails.get(key).push(result[side]);
      }
    }
  }
  expect(tails.size).toBeGreaterThan(0);
  for (const [key, values] of tails) {
    expect(values.filter(Number.isNaN), key).toEqual([]);
    for (const a of [1e-4, 1e-3, 1e-2, 0.05]) {
      const small = values.filter((tail) => tail <= a).length;
      expect(small, `${key}: tails up to ${a} in ${values.length}`).toBeLessThanOrEqual(
        mostByChance(values.length, a),
      );
    }
  }
}
