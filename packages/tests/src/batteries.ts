import { type Draws, drawCountsTest } from './draws.js';
import { kolmogorovSmirnovTest } from './papers/kolmogorov-smirnov.js';
import { runsTest } from './papers/runs.js';
import { weightTest } from './papers/weight.js';
import { quickTests, type Supply, sizedWeightTest } from './quick.js';
import { linearComplexityTest } from './small/linear-complexity.js';
import { randomWalk } from './small/random-walk.js';
import { hammingIndependence, matrixRank, poker, weightDistribution } from './small/scored.js';
import { birthdaySpacings, collision, maximumOfT } from './small/sorted.js';
import { couponCollector, gap } from './small/waiting.js';
import { standardTests } from './standard/battery.js';
import { type StatisticalTest, sampleTest } from './tally.js';

/** The names of the batteries. */
export type Battery = 'standard' | 'deep' | 'quick' | 'small' | 'matsumoto-kurita';

/** Which tests to run. */
export interface Selection {
  /** `'standard'` by default. `'deep'` has no end, and runs only by `deepTests` or `testChunks`. */
  battery?: Battery;
  /** Only the tests of these names, from this battery or else from another. */
  only?: string | readonly string[];
  /** A weight test of your own, in place of the battery's. */
  weight?: { blockLength: number; threshold: number };
  /** The values are rows of draws, as in a lottery. Their counts are tested, in place of a battery. */
  draws?: Draws;
  /** Tests of your own sizes, in place of a battery. */
  tests?: readonly StatisticalTest[];
}

/** SmallCrush's ten tests, after L'Ecuyer and Simard, "TestU01" (2007). */
const SMALL = [
  birthdaySpacings,
  collision,
  gap,
  poker,
  couponCollector,
  maximumOfT,
  weightDistribution,
  matrixRank,
  hammingIndependence,
  randomWalk,
];

const BATTERIES: Record<Battery, (supply: Supply) => StatisticalTest[]> = {
  standard: standardTests,
  deep() {
    throw new RangeError('the deep battery takes its time: call deepTests or testChunks for it');
  },
  quick: quickTests,
  small: () => SMALL.map((test) => test()),
  // Table 1 of 1992 and Table 2 of 1993.
  'matsumoto-kurita': () => [
    kolmogorovSmirnovTest({ blockLength: 2048, blocks: 512, repetitions: 64 }),
    runsTest({ blockLength: 65536, blocks: 128, repetitions: 64 }),
    weightTest({ blockLength: 1024, threshold: 1 / 2, blocks: 8192, repetitions: 64 }),
    weightTest({ blockLength: 256, threshold: 1 / 4, blocks: 8192, repetitions: 64 }),
  ],
};

/** TestU01's names, where they are not the start of ours. */
const ALIASES: Record<string, string | undefined> = {
  simppoker: 'poker',
  randomwalk1: 'randomwalk',
  ks: 'kolmogorov',
};

const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Values that every test applies to. */
const RICHEST: Supply = { values: 2 ** 22, levels: 2 ** 32, exactLevels: 2 ** 32 };

function testsNamed(wanted: string, groups: StatisticalTest[][]): StatisticalTest[] {
  const key = ALIASES[plain(wanted)] ?? plain(wanted);
  const exact = groups.map((group) => group.filter(({ name }) => plain(name) === key));
  const begun = groups.map((group) =>
    group.filter(({ name }) => key.length > 2 && plain(name).startsWith(key)),
  );
  return [...exact, ...begun].find((found) => found.length > 0) ?? [];
}

/** A test that exists, but not for these values, is listed as skipped. */
function inapplicable(wanted: string, groups: StatisticalTest[][]): StatisticalTest {
  const all = standardTests(RICHEST);
  const [test] = testsNamed(wanted, [all]);
  if (!test) {
    const names = [...new Set([...all, ...groups.flat()].map(({ name }) => name))];
    throw new RangeError(`there is no test "${wanted}"; the tests are ${names.join(', ')}`);
  }
  const { name, statistics } = test;
  const reason = 'does not apply to values of this range';
  return sampleTest({ name, statistics }, 0, () =>
    statistics.map((statistic) => ({ statistic, reason })),
  );
}

/** The chosen tests, sized to the supply. Throws on an unknown name. */
export function selectTests(selection: Selection, supply: Supply): readonly StatisticalTest[] {
  const { battery = 'standard', only, weight, tests } = selection;
  if (tests) return tests;
  if (selection.draws) return [drawCountsTest(supply, selection.draws)];
  if (!Object.hasOwn(BATTERIES, battery)) {
    throw new RangeError(
      `there is no battery "${battery}"; choose ${Object.keys(BATTERIES).join(', ')}`,
    );
  }
  let chosen = BATTERIES[battery](supply);
  if (weight) {
    const own = sizedWeightTest(supply.values, weight.blockLength, weight.threshold);
    chosen = [...chosen.filter(({ name }) => name !== own.name), own];
  }
  if (only === undefined) return chosen;
  const groups = [chosen, standardTests(supply), BATTERIES.small(supply), [linearComplexityTest()]];
  const named = [only].flat().flatMap((name) => {
    const found = testsNamed(name, groups);
    return found.length > 0 ? found : [inapplicable(name, groups)];
  });
  return [...new Set(named)];
}
