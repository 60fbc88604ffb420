import { lm } from '@prng/lcg';
import { t400, tt800 } from '@prng/tgfsr';
import { expect, test } from 'vitest';
import { runCounts, runTests, weightTest } from '../src/index.js';
import kurita from './vectors/kurita-runs.json';

test("Kurita's run counts", () => {
  const rng = lm(1);
  for (const { up, down } of kurita.blocks) {
    expect(runCounts(rng.fillScaled(new Uint32Array(4096)))).toEqual({ up, down });
  }
});

test('a narrow generator gives whole words to the tests that need them', () => {
  const result = runTests(t400(1), { only: 'poker' });
  expect(result.results[0].value).toBeGreaterThan(0);
  expect(result.notes[0]).toMatch(/16 bits/);
});

test('unknown names are refused', () => {
  expect(() => runTests(tt800(1), { only: 'pocker' })).toThrow(/no test "pocker".*poker/);
  expect(() => runTests(tt800(1), { battery: 'big' })).toThrow(/no battery "big"/);
  expect(() => weightTest({ blockLength: 64, blocks: 999, threshold: 1 })).toThrow(/threshold/);
});
