import { lanesOf } from '../input/chunk.js';
import { quickTests, type Supply } from '../quick.js';
import type { StatisticalTest } from '../tally.js';
import { bitBiasTests } from './bit-bias.js';
import { bitCycleTests } from './bit-cycles.js';
import { bitDependenceTests } from './bit-dependence.js';
import { bitRecurrenceTests } from './bit-recurrence.js';
import { carryTests } from './carries.js';
import { coincidenceTests } from './coincidences.js';
import { duplicateTests } from './duplicates.js';
import { lowBitTests } from './low-bits.js';
import { repeatedStretchTest } from './repeated-stretch.js';
import { residueTest } from './residues.js';
import { spacingTests } from './spacings.js';

/** What the costly tests read of each lane. It shows a lattice of 2^64 points, and a state of 32 bits. */
export const SAMPLE_WORDS = 2 ** 22;

/**
 * The line below which a statistic beyond `quick`'s is suspect. Those of `quick` make a good source
 * suspect once in 200 runs, and all the others together then add less than a third to that.
 */
export const STRICTER_SUSPICION = 1e-5;

/** `quick`, and then the tests that read values exactly. Each takes only bits that the values have. */
export function standardTests(supply: Supply): StatisticalTest[] {
  const lanes = lanesOf(supply.exactLevels);
  const sample = Math.min(supply.values, SAMPLE_WORDS / lanes.length);
  const exact = [
    ...bitBiasTests(supply),
    ...bitCycleTests(supply),
    ...bitDependenceTests(supply),
    ...bitRecurrenceTests(supply),
    ...lowBitTests(supply),
    residueTest(supply, Math.min(sample, SAMPLE_WORDS / 2)),
    ...lanes.flatMap((lane) => duplicateTests(lane, sample)),
    repeatedStretchTest(lanes[0], sample),
    ...lanes.flatMap((lane, i) => spacingTests(lane, sample, i === 0)),
    ...lanes.flatMap((lane, i) => coincidenceTests(lane, sample, i === 0)),
    ...lanes.flatMap((lane) => carryTests(lane, sample)),
  ];
  const judgedStrictly = exact.map((test) => ({ ...test, suspectBelow: STRICTER_SUSPICION }));
  return [...quickTests(supply), ...judgedStrictly];
}
