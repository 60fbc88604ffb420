// Every test is one row of the table below, and a battery is some of its columns.
import type { StatisticalTest, Supply } from './test.js';
import { bitBiasTests, endlessBitBias } from './tests/bits/bit-bias.js';
import { bitCycleTests } from './tests/bits/bit-cycles.js';
import { bitDependenceTests } from './tests/bits/bit-dependence.js';
import { endlessLowWeights, lowFrequencyTests, lowWeightTests } from './tests/bits/low-bits.js';
import { randomWalk } from './tests/bits/random-walk.js';
import { hammingIndependence, matrixRank, poker, weightDistribution } from './tests/bits/scored.js';
import { weightDependenceTests } from './tests/bits/weight-dependence.js';
import { weightPatternTests } from './tests/bits/weight-patterns.js';
import { endlessXorWeights, xorWeightTests } from './tests/bits/xor-weights.js';
import { correlationTests } from './tests/fit/correlation.js';
import { fitTests } from './tests/fit/fit-test.js';
import { overlapTests, sampleTests } from './tests/fit/sample-test.js';
import { reshuffleTests, shuffleTests } from './tests/fit/shuffle-test.js';
import { successorTests } from './tests/fit/successors.js';
import { driftTest } from './tests/frequency/drift.js';
import { duplicateTests } from './tests/frequency/duplicates.js';
import { endlessHalfWords, halfWordTests } from './tests/frequency/half-words.js';
import { kolmogorovSmirnovTest } from './tests/frequency/kolmogorov-smirnov.js';
import { residueTest } from './tests/frequency/residues.js';
import { valueCountTests } from './tests/frequency/value-counts.js';
import { onEachLane } from './tests/lanes.js';
import { bitRecurrenceTests } from './tests/linear/bit-recurrence.js';
import { carryTests } from './tests/linear/carries.js';
import { laggedSumTests } from './tests/linear/lagged-sums.js';
import { linearComplexityTest } from './tests/linear/linear-complexity.js';
import { linearSumTests, widerLinearSumTests } from './tests/linear/linear-sums.js';
import { rankTests } from './tests/linear/rank.js';
import {
  gridTest,
  quickKolmogorovSmirnov,
  quickRecurrence,
  quickRuns,
  quickRunsAboutMean,
  quickWeights,
} from './tests/quick-sizes.js';
import { coincidenceTests, endlessCoincidences } from './tests/serial/coincidences.js';
import { valueGapTest } from './tests/serial/gaps.js';
import { repeatedModelledTests, repeatedStretchTests } from './tests/serial/repeated-stretch.js';
import { repeatTests } from './tests/serial/repeats.js';
import { runsTest } from './tests/serial/runs.js';
import { birthdaySpacings, collision, maximumOfT } from './tests/serial/sorted.js';
import { endlessSpacings, spacingTests } from './tests/serial/spacings.js';
import { couponCollector, gap } from './tests/serial/waiting.js';
import { endlessWeightTest, WEIGHTS, weightTest } from './tests/serial/weight.js';

export const BATTERIES = {
  standard: ['quick', 'standard'],
  // These go on for ever, beside `standard` on the first values.
  deep: ['deep'],
  quick: ['quick'],
  // SmallCrush, after L'Ecuyer and Simard, "TestU01" (2007).
  small: ['small'],
  // Table 1 of 1992 and Table 2 of 1993.
  'matsumoto-kurita': ['papers'],
} as const;

/** The names of the batteries. */
export type Battery = keyof typeof BATTERIES;

/**
 * A test under `alone` is in no battery, and runs only by name. For values that have a model, three
 * columns take the place of a battery: `marginal` tests their frequencies, and `dependence` their
 * independence, both with exact p-values. `transformed` has serial tests on the uniform fractions.
 */
export type Column =
  (typeof BATTERIES)[Battery][number] | 'alone' | 'marginal' | 'dependence' | 'transformed';

/** What a failure of a test means, in plain words. One that only finds structure has none. */
export interface FailureMeaning {
  shows?: string;
  harms?: string;
}

/**
 * What a test is about. A verdict seeks the cause of its failures by these.
 * @internal
 */
export type Category =
  /** A value outside the support. */
  | 'support'
  /** The distribution of single values: a stated one, that of shuffles, or the uniform one. */
  | 'fit'
  | 'permutation'
  | 'frequency'
  /** A change along the stream, and a part of it that comes twice. Both hold for any distribution. */
  | 'drift'
  | 'repetition'
  /** Single bit positions: their bias, and their other patterns. */
  | 'bit-bias'
  | 'bits'
  /** The dependence of a value on its neighbours, and over longer distances. */
  | 'neighbours'
  | 'serial'
  /** Linear relations over GF(2). */
  | 'linear'
  /** Finer counts of the values, which a gross flaw upsets too. */
  | 'words';

/**
 * All that a verdict or a page needs to know of a test.
 * @internal
 */
export interface TestTraits extends FailureMeaning {
  category: Category;
  /** The flaws of other categories that make it fail too: of single bits, and between neighbours. */
  alsoFailsBy?: ('bits' | 'neighbours')[];
  /** Whether a mask, a remainder or a rounding in someone's code is the usual cause of its failure. */
  blamesScaling?: boolean;
  /**
   * Whether it finds recurrences that the search of the first values does not, or in more values. A report
   * runs one that is marked `'always'` on those values, whatever its battery is.
   */
  findsStructure?: true | 'always';
  /** The picture that shows its failure, if that is not the one of its category. */
  picture?: 'pairs' | 'runs' | 'weight';
}

/** Each column gives the test at that battery's sizes, or none if it does not apply to the values. */
type Row = TestTraits & {
  [Name in Column]?: (supply: Supply) => StatisticalTest | StatisticalTest[];
};

const UNEVEN = 'Counts, averages and probabilities that rest on the numbers come out wrong.';
const IN_SPACE = 'Points, moves or events that are made of several numbers each form patterns.';
const IN_ORDER = 'Streaks and waiting times, as in queues and games of chance, come out wrong.';
const IN_SUMS = 'Random walks and other sums of many draws drift from their true distribution.';
const IN_LOW_BITS =
  'Anything that takes a remainder or masks low bits, such as x % 6 or x & 1, is affected.';
const IN_DEALS = 'Deals, draws and turns that rest on the order are unfair.';
const DEGENERATE = 'Random binary matrices, codes and xor hashes are degenerate.';

export const TESTS: Record<string, Row> = {
  'impossible-value': {
    category: 'support',
    shows: 'a value came that cannot occur',
    harms: UNEVEN,
  },
  fit: {
    category: 'fit',
    shows: 'the values do not have the stated distribution',
    harms: UNEVEN,
    marginal: fitTests,
  },
  shuffle: {
    category: 'permutation',
    shows: 'some orders are likelier than others',
    harms: IN_DEALS,
    marginal: shuffleTests,
  },
  reshuffle: {
    category: 'permutation',
    shows: 'a shuffle depends on the order before it',
    harms: IN_DEALS,
    dependence: reshuffleTests,
  },
  sample: {
    category: 'fit',
    shows: 'some items are drawn too often or too seldom',
    harms: UNEVEN,
    marginal: sampleTests,
  },
  overlaps: {
    category: 'neighbours',
    shows: 'a sample shares too many or too few items with the one before',
    harms: IN_ORDER,
    dependence: overlapTests,
  },
  successors: {
    category: 'neighbours',
    picture: 'pairs',
    shows: 'a value depends on the one before',
    harms: IN_ORDER,
    dependence: successorTests,
  },
  correlation: {
    category: 'neighbours',
    shows: 'nearby values are correlated',
    harms: IN_SUMS,
    dependence: correlationTests,
  },
  'value-counts': {
    category: 'frequency',
    shows: 'some value comes too often or too seldom',
    harms: UNEVEN,
    standard: valueCountTests,
  },
  drift: {
    category: 'drift',
    shows: 'the values change along the stream',
    harms: UNEVEN,
    standard: driftTest,
    transformed: driftTest,
  },
  repeats: {
    category: 'neighbours',
    picture: 'pairs',
    shows: 'a value comes twice running too often or too seldom',
    harms: IN_ORDER,
    standard: repeatTests,
  },
  frequency: {
    category: 'frequency',
    shows: 'some values come up too often, or all too equally often',
    harms: UNEVEN,
    quick: gridTest(1, 6, 4096),
  },
  pairs: {
    category: 'neighbours',
    picture: 'pairs',
    shows: 'successive pairs do not fill the square as expected',
    harms: IN_SPACE,
    quick: gridTest(2, 3, 64),
    transformed: gridTest(2, 3, 64),
  },
  triples: {
    category: 'neighbours',
    shows: 'successive triples do not fill the cube as expected',
    harms: IN_SPACE,
    quick: gridTest(3, 2, 32),
    transformed: gridTest(3, 2, 32),
  },
  'runs-about-mean': {
    category: 'neighbours',
    shows: 'runs above and below the middle have the wrong lengths',
    harms: IN_ORDER,
    quick: quickRunsAboutMean,
    transformed: quickRunsAboutMean,
  },
  recurrence: {
    category: 'serial',
    alsoFailsBy: ['neighbours'],
    shows: 'values return to a region too soon or too late',
    harms: IN_ORDER,
    quick: quickRecurrence,
    transformed: quickRecurrence,
  },
  'kolmogorov-smirnov': {
    category: 'frequency',
    shows: 'the values are not spread as uniform ones are',
    harms: UNEVEN,
    quick: quickKolmogorovSmirnov,
    papers: () => kolmogorovSmirnovTest({ blockLength: 2048, blocks: 512, repetitions: 64 }),
  },
  runs: {
    category: 'serial',
    alsoFailsBy: ['neighbours'],
    picture: 'runs',
    shows: 'runs up and down have the wrong lengths',
    harms: IN_ORDER,
    quick: quickRuns,
    transformed: quickRuns,
    papers: () => runsTest({ blockLength: 65536, blocks: 128, repetitions: 64 }),
  },
  weight: {
    category: 'serial',
    alsoFailsBy: ['neighbours'],
    picture: 'weight',
    shows: 'the count of large values in a block is skewed',
    harms: IN_SUMS,
    quick: quickWeights,
    transformed: quickWeights,
    deep: () => WEIGHTS.map((size) => endlessWeightTest(size)),
    papers: () => [
      weightTest({ blockLength: 1024, threshold: 1 / 2, blocks: 8192, repetitions: 64 }),
      weightTest({ blockLength: 256, threshold: 1 / 4, blocks: 8192, repetitions: 64 }),
    ],
  },
  'bit-bias': {
    category: 'bit-bias',
    blamesScaling: true,
    shows: 'some bits are biased',
    harms: UNEVEN,
    standard: bitBiasTests,
    deep: endlessBitBias,
  },
  'bit-cycles': {
    category: 'bits',
    shows: 'a bit runs in a short cycle',
    harms: IN_LOW_BITS,
    standard: bitCycleTests,
  },
  'bit-dependence': {
    category: 'bits',
    shows: 'some bits can be told from others',
    harms: IN_SPACE,
    standard: bitDependenceTests,
  },
  'bit-recurrence': {
    category: 'bits',
    shows: 'a bit follows from at most 32 before it',
    harms: IN_LOW_BITS,
    standard: bitRecurrenceTests,
  },
  'low-frequency': {
    category: 'bits',
    shows: 'the low bits take some patterns too often, or all too equally often',
    harms: IN_LOW_BITS,
    standard: lowFrequencyTests,
  },
  'low-weight': {
    category: 'serial',
    alsoFailsBy: ['bits'],
    shows: 'the count of ones among the low bits of a block is skewed',
    harms: IN_LOW_BITS,
    standard: lowWeightTests,
    deep: endlessLowWeights,
  },
  residues: {
    category: 'words',
    alsoFailsBy: ['bits'],
    blamesScaling: true,
    shows: 'some remainders come up too often',
    harms: IN_LOW_BITS,
    standard: residueTest,
  },
  duplicates: {
    category: 'words',
    alsoFailsBy: ['bits'],
    shows: 'values come again too often or too seldom',
    harms: 'Large samples, and identifiers drawn from them, collide at the wrong rate.',
    standard: onEachLane(duplicateTests),
  },
  'repeated-stretch': {
    category: 'repetition',
    findsStructure: true,
    shows: 'a whole sequence of values occurs twice',
    harms: 'Long runs only see the same numbers again, and identifiers collide.',
    standard: onEachLane(repeatedStretchTests),
    transformed: repeatedModelledTests,
  },
  spacings: {
    category: 'serial',
    alsoFailsBy: ['bits', 'neighbours'],
    shows: 'points made of a few values lie on a regular grid',
    harms: IN_SPACE,
    standard: onEachLane(spacingTests),
    deep: endlessSpacings,
  },
  coincidences: {
    category: 'serial',
    alsoFailsBy: ['bits', 'neighbours'],
    shows: 'values echo those a fixed distance before them',
    harms: IN_ORDER,
    standard: onEachLane(coincidenceTests),
    deep: endlessCoincidences,
  },
  carries: {
    category: 'linear',
    findsStructure: 'always',
    standard: onEachLane(carryTests),
  },
  'weight-dependence': {
    category: 'serial',
    shows: 'the number of ones in a word depends on earlier words',
    harms: IN_SUMS,
    deep: weightDependenceTests,
  },
  'weight-patterns': {
    category: 'serial',
    shows: 'the numbers of ones in successive bytes or blocks depend on each other',
    harms: IN_SUMS,
    deep: weightPatternTests,
  },
  'value-gaps': {
    category: 'serial',
    shows: 'values come back too soon or too late',
    harms: IN_ORDER,
    deep: valueGapTest,
  },
  'binary-rank': {
    category: 'linear',
    alsoFailsBy: ['bits'],
    findsStructure: true,
    shows: 'some bits are the xor of others',
    harms: DEGENERATE,
    standard: linearSumTests,
    deep: () => [...rankTests(), ...widerLinearSumTests()],
  },
  'lagged-sums': {
    category: 'serial',
    findsStructure: true,
    shows: 'each value is a sum or a difference of two earlier ones',
    harms: IN_SUMS,
    standard: laggedSumTests,
  },
  'xor-weights': {
    category: 'serial',
    alsoFailsBy: ['bits'],
    shows: 'nearby values differ in too many or too few bits',
    harms: IN_SPACE,
    standard: xorWeightTests,
    deep: endlessXorWeights,
  },
  'half-words': {
    category: 'words',
    alsoFailsBy: ['bits'],
    shows: '16-bit values come too unevenly, or too evenly',
    harms: UNEVEN,
    standard: halfWordTests,
    deep: endlessHalfWords,
  },
  'birthday-spacings': {
    category: 'serial',
    shows: 'pairs of values lie on a regular grid',
    harms: IN_SPACE,
    small: () => birthdaySpacings(),
  },
  collision: {
    category: 'serial',
    shows: 'pairs fall on the same spot too often or too seldom',
    harms: IN_SPACE,
    small: () => collision(),
  },
  gap: {
    category: 'serial',
    shows: 'rare events come back too soon or too late',
    harms: IN_ORDER,
    small: () => gap(),
  },
  poker: {
    category: 'serial',
    shows: 'hands dealt from the low bits have too many or too few different cards',
    harms: IN_LOW_BITS,
    small: () => poker(),
  },
  'coupon-collector': {
    category: 'serial',
    shows: 'the low bits go through all their values too soon or too late',
    harms: IN_LOW_BITS,
    small: () => couponCollector(),
  },
  'max-of-t': {
    category: 'serial',
    shows: 'the largest of several values has the wrong distribution',
    harms: UNEVEN,
    small: () => maximumOfT(),
  },
  'weight-distribution': {
    category: 'serial',
    shows: 'the count of rare low-bit patterns in a block is skewed',
    harms: IN_LOW_BITS,
    small: () => weightDistribution(),
  },
  'matrix-rank': {
    category: 'linear',
    shows: 'some bits are the xor of others',
    harms: DEGENERATE,
    small: () => matrixRank(),
  },
  'hamming-independence': {
    category: 'serial',
    shows: 'the number of ones in a block depends on the block before',
    harms: IN_SUMS,
    small: () => hammingIndependence(),
  },
  'random-walk': {
    category: 'serial',
    shows: 'walks that are steered by the bits stray from their distribution',
    harms: IN_SUMS,
    small: () => randomWalk(),
  },
  'linear-complexity': {
    category: 'linear',
    shows: 'some bits are the xor of others',
    harms: DEGENERATE,
    alone: () => linearComplexityTest(),
  },
  'draw-counts': {
    category: 'frequency',
    shows: 'some values are drawn too often, or all too equally often',
    harms: UNEVEN,
  },
};

/**
 * What a failure of the test of this name shows, and which work that harms.
 * @internal
 */
export function meaningOfFailure(name: string): FailureMeaning {
  const { shows, harms } = TESTS[name] ?? {};
  return { shows, harms };
}

/**
 * The traits of each test by its name, in the order of the table.
 * @internal
 */
export const TEST_TRAITS: ReadonlyMap<string, TestTraits> = new Map(Object.entries(TESTS));
