// Reads the table of tests.
import { OptionError } from '@prng/core';
import { BATTERIES, type Battery, type Column, TESTS } from './batteries.js';
import type { Expectation } from './distributions/expectation.js';
import type { Model } from './models/model.js';
import type { StatisticalTest, Supply } from './test.js';
import { drawCountsTest } from './tests/frequency/draw-counts.js';
import { sizedWeightTest } from './tests/serial/weight.js';
import type { Draws } from './values/draws.js';

/** Which tests to run. */
export interface Selection {
  /** `'standard'` by default. `'deep'` has no end, and runs only by `testStream`. */
  battery?: Battery;
  /** Only the tests of these names, from this battery or else from another. */
  only?: string | readonly string[];
  /** A weight test of your own, in place of the battery's. */
  weight?: { blockLength: number; threshold: number };
  /** The values are rows of draws, as in a lottery. Their counts are tested, in place of a battery. */
  draws?: Draws;
  /** What the values are meant to be, if not uniform: `'normal:mean=0,sd=1'` or `'shuffle'`, for example. */
  expect?: Expectation;
  /** With `expect`: the reals are rounded to the nearest multiple of this. */
  step?: number;
  /** With `expect`: `false` if the values depend on each other on purpose, as a shuffle bag's do. Only their frequencies are tested. */
  independent?: boolean;
  /** Tests of your own sizes, in place of a battery. */
  tests?: readonly StatisticalTest[];
  /** @internal The tests of `assertDistribution`, whose p-values are exact or proved bounds. */
  onlyExact?: boolean;
  /**
   * Only p-values are wanted: no recurrence is sought, nor how soon a failure shows.
   * @internal
   */
  isScreening?: boolean;
}

/**
 * The line below which a statistic beyond `quick`'s is suspect. Those of `quick` make a good source
 * suspect once in 200 runs, and all the others together then add less than a third to that.
 */
export const STRICTER_SUSPICION = 1e-5;

function testsIn(columns: readonly Column[], supply: Supply): StatisticalTest[] {
  return columns.flatMap((column) => {
    const tests = Object.values(TESTS).flatMap((row) => row[column]?.(supply) ?? []);
    const isStrict = !['quick', 'small', 'papers', 'alone'].includes(column);
    return isStrict ? tests.map((test) => ({ ...test, suspectBelow: STRICTER_SUSPICION })) : tests;
  });
}

function testsOfModel(model: Model, { onlyExact, independent = true }: Selection, supply: Supply) {
  const columns: Column[] = ['marginal'];
  if (independent) columns.push('dependence');
  if (independent && !onlyExact && model.makesUniform) columns.push('transformed');
  return testsIn(columns, { ...supply, onlyExact, independent });
}

/** Stands in for a test that cannot run on these values, and gives the reason. */
export function skipped(test: StatisticalTest, reason: string): StatisticalTest {
  const { name, setting, statistics } = test;
  const tally = {
    done: true,
    push: (_words: Uint32Array, start: number) => start,
    finish: () => statistics.map((statistic) => ({ statistic, reason })),
  };
  return {
    name,
    setting,
    statistics,
    bits: 0,
    needs: 0,
    reads: 0,
    repetitions: 1,
    start: () => tally,
  };
}

/** TestU01's names, where they are not the start of ours. */
const ALIASES: Record<string, string | undefined> = {
  simppoker: 'poker',
  randomwalk1: 'randomwalk',
  ks: 'kolmogorov',
};

const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Every test applies to values of one of these kinds. */
const RICHEST: Supply = { values: 2 ** 22, levels: 2 ** 32, exactLevels: 2 ** 32 };
const FEWEST: Supply = {
  values: 2 ** 22,
  levels: 2,
  exactLevels: 2,
  naming: { least: 0, step: 1 },
};

/** The tests of that name, or that begin so, in the first group that has any. */
function testsNamed(wanted: string, groups: StatisticalTest[][]): StatisticalTest[] {
  const key = ALIASES[plain(wanted)] ?? plain(wanted);
  const exact = groups.map((group) => group.filter(({ name }) => plain(name) === key));
  const begun = groups.map((group) =>
    group.filter(({ name }) => key.length > 2 && plain(name).startsWith(key)),
  );
  const found = [...exact, ...begun].find((tests) => tests.length > 0);
  if (found) return found;
  const names = [...new Set(groups.flat().map(({ name }) => name))];
  throw new RangeError(`there is no test "${wanted}"; the tests are ${names.join(', ')}`);
}

function onlyThese(only: readonly string[], chosen: StatisticalTest[], supply: Supply) {
  const inapplicable = [RICHEST, FEWEST]
    .flatMap((kind) => testsIn(['standard'], kind))
    .filter(({ name }, i, all) => all.findIndex((other) => other.name === name) === i)
    .map((test) =>
      skipped({ ...test, setting: undefined }, 'does not apply to values of this range'),
    );
  const others = [BATTERIES.standard, BATTERIES.small, ['alone'] as const];
  const groups = supply.model
    ? [chosen]
    : [chosen, ...others.map((columns) => testsIn(columns, supply)), inapplicable];
  return [...new Set(only.flatMap((name) => testsNamed(name, groups)))];
}

/** Throws on what is wrong whatever the values are. */
export function checkSelection({ battery = 'standard', only, weight }: Selection): void {
  if (!Object.hasOwn(BATTERIES, battery)) {
    throw new RangeError(
      `there is no battery "${battery}"; choose ${Object.keys(BATTERIES).join(', ')}`,
    );
  }
  if (battery === 'deep' && (only ?? weight) !== undefined) {
    throw new OptionError(
      (spell) => `${spell('battery', 'deep')} runs all of its tests, and no others`,
    );
  }
  if (Array.isArray(only) && only.length === 0) {
    throw new OptionError(
      (spell) => `${spell('only')} names no test: leave it out to run them all`,
    );
  }
}

/** Throws on the name of a test that uniform values do not have. */
export function checkNames(selection: Selection): void {
  selectTests(selection, { ...RICHEST, values: 0 });
}

/** The chosen tests, sized to the supply. Throws on an unknown name. */
export function selectTests(selection: Selection, supply: Supply): readonly StatisticalTest[] {
  const { battery = 'standard', only, weight, tests, draws } = selection;
  if (tests) return tests;
  if (draws) return [drawCountsTest(supply, draws)];
  if (supply.model && (battery === 'small' || battery === 'matsumoto-kurita')) {
    throw new OptionError((spell) => `${spell('battery', battery)} is only for uniform values`);
  }
  let chosen = supply.model
    ? testsOfModel(supply.model, selection, supply)
    : testsIn(BATTERIES[battery], supply);
  if (weight && supply.model && (selection.independent === false || !supply.model.makesUniform)) {
    throw new OptionError(
      (spell) => `${spell('weight')} is a serial test, which does not apply to these values`,
    );
  }
  if (weight) {
    const own = sizedWeightTest(supply.values, weight);
    chosen = [...chosen.filter(({ name }) => name !== own.name), own];
  }
  if (selection.isScreening) chosen = chosen.filter(({ name }) => !TESTS[name].findsStructure);
  return only === undefined ? chosen : onlyThese([only].flat(), chosen, supply);
}
