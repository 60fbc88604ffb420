// Over many seeds of a good source, every statistic's p-values must be uniform.
// CALIBRATION_SCALE multiplies the number of seeds, for a longer run.
import { pcg32 } from '@prng/lcg';
import { expect, test } from 'vitest';
import * as tests from '../../src/index.js';
import { randomWalk } from '../../src/tests/bits/random-walk.js';
import {
  hammingIndependence,
  matrixRank,
  poker,
  weightDistribution,
} from '../../src/tests/bits/scored.js';
import { maximumOfT } from '../../src/tests/serial/sorted.js';
import { couponCollector, gap } from '../../src/tests/serial/waiting.js';

const scale = Number(process.env.CALIBRATION_SCALE ?? 1);

function expectUniform(seeds, run, halfStep = 0) {
  const byStatistic = new Map();
  for (let seed = 0; seed < seeds * scale; seed++) {
    for (const { test: name, setting, statistic, p, verdict } of run(pcg32(`calibration ${seed}`))
      .results) {
      const key = `${name} ${setting ?? ''} ${statistic}`;
      expect(verdict, key).not.toBe('fail');
      if (p !== null) byStatistic.set(key, [...(byStatistic.get(key) ?? []), p]);
    }
  }
  expect(byStatistic.size).toBeGreaterThan(0);
  for (const [key, values] of byStatistic) {
    const n = values.length;
    const distance = Math.max(
      ...values.sort((a, b) => a - b).map((p, i) => Math.abs(p - (i + 0.5) / n)),
    );
    // Uniform values pass 2.6 / sqrt(n) three times in a million.
    expect(distance, key).toBeLessThan(2.6 / Math.sqrt(n) + halfStep);
  }
}

const kinds = {
  reals: [(u) => u, {}],
  'two decimals': [(u) => Math.round(100 * u) / 100, {}],
  dice: [(u) => 1 + Math.floor(6 * u), { range: { min: 1, max: 6 } }],
  bits: [(u) => Math.floor(2 * u), { bits: 1 }],
};

// Each size is the least that some quick test accepts.
const sizes = [
  [100, 250],
  [180, 120],
  [240, 120],
  [400, 120],
  [1000, 120],
  [65536, 20],
];

test.each(Object.keys(kinds).flatMap((kind) => sizes.map((size) => [kind, ...size])))(
  'quick on %s, %i of them',
  (kind, count, seeds) => {
    const [convert, options] = kinds[kind];
    const run = (rng) =>
      tests.runTests(rng.fill(new Float64Array(count)).map(convert), {
        ...options,
        battery: 'quick',
      });
    // Counts are whole, so p moves in steps: for a fair coin, of up to sqrt(2 / (pi count)).
    expectUniform(seeds, run, Math.sqrt(0.5 / (Math.PI * count)));
  },
);

test.each([
  [
    'weights and their moments',
    300,
    () => [tests.weightTest({ blockLength: 32, threshold: 1 / 4, blocks: 32768 })],
  ],
  [
    'repeated tests',
    200,
    () => [
      tests.kolmogorovSmirnovTest({ blockLength: 20, blocks: 10, repetitions: 3 }),
      tests.runsTest({ blockLength: 16384, blocks: 16 }),
    ],
  ],
  ['linear complexity', 300, () => [tests.linearComplexityTest(1000)]],
  [
    'smaller forms of SmallCrush',
    100,
    () => [
      gap(4000),
      poker(1000),
      couponCollector(1000),
      maximumOfT(2000),
      weightDistribution(500),
      matrixRank(200),
      hammingIndependence(10_000),
      randomWalk(2000),
    ],
  ],
])('%s', (_name, seeds, make) => {
  const chosen = make();
  expectUniform(seeds, (rng) => tests.runTests(rng, { tests: chosen }));
});
