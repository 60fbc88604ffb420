// Why a source fails. One flaw makes many tests fail, so those are folded into the finding that explains them.
import { meaningOfFailure, type Structure } from '@prng/tests';
import { type Category, TEST_TRAITS } from '@prng/tests/internal';
import type { Figures } from '../outcome.js';
import { capitalised, remarksOn, ruleText } from '../text/structure.js';
import { smallerTail, worstResult } from './results.js';

type Result = Figures['results'][number];

type Evidence = Pick<Figures, 'verdict' | 'results' | 'structure'>;

export interface Cause {
  /** A recurrence, or else the test that shows the flaw most plainly. */
  found: Structure | Result;
  /** The tests that fail by it. */
  tests: string[];
}

/** Each test's most telling result among those that object: the worst, of those with evidence if any have it. */
export function objectionsOf({ verdict, results }: Evidence): Result[] {
  if (verdict !== 'fail' && verdict !== 'suspect') return [];
  const objecting = results.filter((result) => result.verdict === verdict);
  return [...new Set(objecting.map(({ test }) => test))].map((test) => {
    const own = objecting.filter((result) => result.test === test);
    const evident = own.filter(({ evidence }) => evidence);
    return worstResult(evident.length > 0 ? evident : own);
  });
}

/** A test of someone's own has none. */
export const categoryOf = (test: string): Category | undefined => TEST_TRAITS.get(test)?.category;

/** The tests of these categories, in the order of their table, which has the plainest first. */
const testsOf = (...categories: Category[]): string[] =>
  [...TEST_TRAITS.keys()].filter((test) => categories.includes(categoryOf(test) as Category));

const alsoFailingBy = (flaw: 'bits' | 'neighbours'): string[] =>
  [...TEST_TRAITS].flatMap(([test, { alsoFailsBy }]) =>
    alsoFailsBy?.includes(flaw) ? [test] : [],
  );

/**
 * Nearly every other test takes the values to have the right distribution, and fails if they do not.
 * @internal
 */
export const OF_THE_DISTRIBUTION = testsOf('support', 'fit', 'permutation', 'frequency');
const OF_ANY_DISTRIBUTION = testsOf('drift', 'repetition');

/** A flaw in some bits fails the tests that read values exactly. */
const OF_BITS = testsOf('bit-bias', 'bits');
const READ_BITS = [...OF_BITS, ...alsoFailingBy('bits')];

/** A dependence between neighbours fails the other serial tests. */
const OF_NEIGHBOURS = testsOf('neighbours');
const OF_ORDER = [...OF_NEIGHBOURS, ...alsoFailingBy('neighbours')];

/** A generator with no more state than this shows its rule in any test. */
const SMALL_DEGREE = 64;

const governsFewBits = (found: Structure) =>
  found.kind === 'rank' || (found.kind === 'linear' && found.bits.length < 8);

export function decidesAll(found: Structure): boolean {
  if (found.kind === 'linear') return found.degree <= SMALL_DEGREE && !governsFewBits(found);
  return found.kind === 'cycle' || found.kind === 'congruential';
}

/** The likeliest causes first, each with the failures that it would explain. */
function candidatesOf({ structure }: Evidence, objections: Result[]): Cause[] {
  const all = objections.map(({ test }) => test);
  const byTests = (names: string[], tests: string[]) =>
    names
      .flatMap((name) => objections.filter(({ test }) => test === name))
      .map((found) => ({ found, tests: [found.test, ...tests] }));
  return [
    ...structure.filter(decidesAll).map((found) => ({ found, tests: all })),
    ...byTests(
      OF_THE_DISTRIBUTION,
      all.filter((test) => !OF_ANY_DISTRIBUTION.includes(test)),
    ),
    ...byTests(testsOf('drift'), OF_ORDER),
    ...byTests(testsOf('repetition'), all),
    ...byTests(testsOf('bit-bias'), READ_BITS),
    ...structure
      .filter(({ kind }) => kind !== 'carry')
      .map((found) => ({ found, tests: governsFewBits(found) ? READ_BITS : all })),
    ...byTests(OF_NEIGHBOURS, OF_ORDER),
    ...byTests(OF_BITS, READ_BITS),
    ...[...objections]
      .sort((a, b) => Number(!a.evidence) - Number(!b.evidence) || smallerTail(a) - smallerTail(b))
      .map((found) => ({ found, tests: [found.test] })),
  ];
}

/**
 * Each failed test is put down to just one of these.
 * @internal
 */
export function causesOf(report: Evidence): Cause[] {
  const objections = objectionsOf(report);
  const open = new Set(objections.map(({ test }) => test));
  return candidatesOf(report, objections).flatMap(({ found, tests }) => {
    if ('test' in found && !open.has(found.test)) return [];
    const explained = tests.filter((test) => open.delete(test));
    return explained.length > 0 ? [{ found, tests: explained }] : [];
  });
}

function pValueText(result: Result): string {
  const tail = smallerTail(result);
  if (categoryOf(result.test) === 'support') return '';
  return tail < 1e-300 ? ' (p < 1e-300)' : ` (p = ${tail.toExponential(0)})`;
}

/** What a test saw, without a full stop. */
export function findingText(result: Result): string {
  const { shows = `it fails the ${result.test} test` } = meaningOfFailure(result.test);
  const seen = result.evidence
    ? `: ${result.evidence}`
    : result.where
      ? `, at ${result.where}`
      : '';
  return `${capitalised(shows)}${seen}${pValueText(result)}`;
}

/** The objections that would explain the others. */
export function plainestOf({ verdict, results }: Evidence): Result[] {
  return causesOf({ verdict, results, structure: [] }).map(({ found }) => found as Result);
}

/** What the most telling of the failed tests saw, whatever recurrence may lie behind it. */
export function plainestFinding(results: Result[]): string {
  return findingText(plainestOf({ verdict: 'fail', results, structure: [] })[0]);
}

/** The warnings that say best why a recurrence fails, and so stand beside it. */
const TELLING_WARNINGS: Partial<Record<Structure['kind'], string>> = { congruential: 'lattice' };

/**
 * The sentence on a cause, and the warning that it has taken in, if any. That on a recurrence has no
 * count of failed tests, so it is the same however many values were read.
 */
export function causeText(
  { found, tests }: Cause,
  report: Figures,
): { text: string; warning?: string } {
  if ('test' in found) {
    const others = tests.length - 1;
    const folded =
      others > 0
        ? `, and so ${others === 1 ? 'one more test fails' : `${others} more tests fail`}`
        : '';
    return { text: `${findingText(found)}${folded}.` };
  }
  const warning = report.warnings.find(
    (_, i) => report.warningCodes[i] === TELLING_WARNINGS[found.kind],
  );
  return {
    text: `${warning ? `${warning} ` : ''}${ruleText(found)}.${remarksOn(found)}`,
    warning,
  };
}

/** For a cause that is a recurrence: the plainest of the failures that it explains. */
export function evidenceText({ tests }: Cause, { results }: Figures): string {
  const own = results.filter(({ test }) => tests.includes(test));
  const failing = tests.length === 1 ? `the ${tests[0]} test fails` : `${tests.length} tests fail`;
  return `As a result, ${failing}. ${plainestFinding(own)}.`;
}
