import { counted } from '@prng/core/internal';
import {
  bonferroni,
  type Deviation,
  FAILING,
  type Measurement,
  type Outcome,
} from './measurement.js';
import { pool } from './pooling.js';
import type { Structure } from './structure.js';
import type { Part, StatisticalTest } from './test.js';
import { itemLabel } from './values/items.js';
import type { ImpossibleValue } from './values/values.js';

/**
 * `fail` if either tail is below 1e-10, `suspect` below 1e-4 (1e-5 for the tests that `standard` and
 * `deep` add), or `skipped` with a reason.
 */
export type Verdict = 'pass' | 'suspect' | 'fail' | 'skipped';

/** One statistic of one test. Its figures are `null` if it was skipped. */
export interface TestResult extends Omit<Measurement, 'value' | 'p' | 'left' | 'right' | 'claims'> {
  test: string;
  /** Tells the test from the same one at other sizes. */
  setting?: string;
  value: number | null;
  p: number | null;
  /** The probability that a perfect source gives at most this value. */
  left: number | null;
  /** The probability that it gives at least this value. */
  right: number | null;
  verdict: Verdict;
  /** How many values the test read. */
  valuesRead: number;
  reason?: string;
}

/** The results of a battery. */
export interface BatteryResult {
  /** The worst of the statistics' verdicts; `skipped` only if nothing could run. */
  verdict: Verdict;
  results: TestResult[];
  /** For a failure: a number of values in which it shows, within a factor of four of the least. */
  showsWithin?: number;
  /** The recurrences that the numbers were found to follow. They do not change the verdict. */
  structure: Structure[];
  /** The values that came too often or too seldom, worst first. It is empty if the verdict is a pass. */
  deviations: Deviation[];
  /** In words: bits or values that never come, and were passed over since no range was declared. */
  passedOver?: string;
  /** For data that is plainly not meant to be uniform, or is sorted: what it is instead. */
  explanation?: string;
  /** How the numbers were understood. */
  notes: string[];
}

const SUSPECT = 1e-4;

const IMPOSSIBLE_VALUE = 'impossible-value';

function verdictOn({ left, right, harmless }: Measurement, suspectBelow: number): Verdict {
  const pValue = Math.min(left, right);
  if (harmless || pValue >= suspectBelow) return 'pass';
  return pValue >= FAILING ? 'suspect' : 'fail';
}

export function resultsOfOutcomes(
  test: Pick<StatisticalTest, 'name' | 'setting' | 'suspectBelow' | 'positions'>,
  outcomes: Outcome[],
  valuesRead: number,
): TestResult[] {
  const names = { test: test.name, ...(test.setting && { setting: test.setting }) };
  return outcomes.map((outcome) => {
    if ('reason' in outcome) {
      const nothing = { value: null, p: null, left: null, right: null };
      return { ...names, ...outcome, ...nothing, verdict: 'skipped', valuesRead: 0 };
    }
    const verdict = verdictOn(outcome, test.suspectBelow ?? SUSPECT);
    const blamed = verdict === 'fail' && test.positions && { bits: test.positions };
    const { evidence, claims: _claims, ...figures } = outcome;
    const shown = verdict !== 'pass' && evidence && { evidence };
    return { ...names, ...figures, ...blamed, ...shown, verdict, valuesRead };
  });
}

/** The results of a test, from all that it has read. One without an end has none until it has begun. */
export function resultsOf(
  test: StatisticalTest,
  { repeats, valuesRead, counts }: Part,
): TestResult[] {
  if (test.share) {
    const outcomes = counts && valuesRead >= test.needs ? (test.conclude?.(counts) ?? []) : [];
    const measured = outcomes.filter((outcome) => !('reason' in outcome));
    return resultsOfOutcomes(test, measured, Math.floor(valuesRead));
  }
  if (repeats.length === test.repetitions)
    return resultsOfOutcomes(test, pool(repeats), valuesRead);

  const needs = test.needs * test.repetitions;
  const amount =
    test.varies && valuesRead >= needs
      ? 'a few more than these values'
      : `${test.varies ? 'about ' : ''}${counted(needs, 'value')}`;
  const reason = `needs ${amount}`;
  return resultsOfOutcomes(
    test,
    test.statistics.map((statistic) => ({ statistic, reason })),
    0,
  );
}

export const failuresIn = (results: TestResult[]): TestResult[] =>
  results.filter(({ verdict }) => verdict === 'fail');

/** A value that cannot occur fails at once. */
export function impossibleResult(
  { index, value, message }: ImpossibleValue,
  observed = 1,
): TestResult {
  const deviations = [
    {
      value: typeof value === 'number' && Number.isFinite(value) ? value : itemLabel(value),
      observed,
      expected: 0,
    },
  ];
  const outcome = { ...bonferroni('position', index + 1, 0, 1), evidence: message, deviations };
  return resultsOfOutcomes({ name: IMPOSSIBLE_VALUE }, [outcome], index + 1)[0];
}

/**
 * A linear bit makes sums of bits linear, and an LCG has lagged sums among its relations.
 * @internal
 */
export function withoutImplied(structure: Structure[]): Structure[] {
  const has = (...kinds: Structure['kind'][]) => structure.some(({ kind }) => kinds.includes(kind));
  const isOnlyRelation = structure.some(
    (found) => found.kind === 'congruential' && found.modulus === null,
  );
  return structure.filter(({ kind }) => {
    if (kind === 'rank') return !has('linear', 'congruential', 'cycle');
    return kind !== 'lagged' || isOnlyRelation || !has('congruential');
  });
}

/** Once the stated distribution is plainly not met, the tests that rest on it are skipped. */
function withoutVoided(results: TestResult[]): TestResult[] {
  const voiding = results.find(({ voidsOthers, verdict }) => voidsOthers && verdict === 'fail');
  const reason = 'takes the values to have the stated distribution, which they plainly have not';
  return results.flatMap(({ voidsOthers: _voids, ...result }) => {
    const { test: name, setting, statistic } = result;
    const stands = !voiding || name === voiding.test || name === IMPOSSIBLE_VALUE;
    return stands ? result : resultsOfOutcomes({ name, setting }, [{ statistic, reason }], 0);
  });
}

export function summarize(all: TestResult[], notes: string[]): BatteryResult {
  const results = withoutVoided(all);
  const worst = (['fail', 'suspect', 'pass'] as const).find((verdict) =>
    results.some((result) => result.verdict === verdict),
  );
  const found = results.flatMap(({ structure = [] }) => structure);
  // Whatever repeats also has a linear recurrence, which then says nothing more.
  const cycles = found.filter(({ kind }) => kind === 'cycle');
  return {
    verdict: worst ?? 'skipped',
    results,
    deviations: worst === 'pass' ? [] : results.flatMap(({ deviations = [] }) => deviations),
    structure: cycles.length > 0 ? cycles : withoutImplied(found),
    notes,
  };
}
