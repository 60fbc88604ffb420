import type { TestReport } from '../outcome.js';
import { probabilityText } from '../text/figures.js';

type TestResult = TestReport['results'][number];

/** A test with its size. */
export const testName = ({ test, setting }: TestResult): string =>
  setting ? `${test} ${setting}` : test;

/**
 * Programs rely on the JSON's name for this one.
 * @internal
 */
export const statisticName = ({ statistic }: TestResult): string =>
  statistic === 'count over its due' ? 'count over expected' : statistic;

/** A result's p-value; nothing if it was skipped. */
export function pText({ p, left, right }: TestResult): string {
  return p === null ? '' : probabilityText(p, left as number, right as number);
}

export const smallerTail = ({ left, right }: TestResult): number => Math.min(left ?? 1, right ?? 1);

/** The result with the smallest p-value, of one or more. */
export function worstResult(results: TestResult[]): TestResult {
  return results.reduce((a, b) => (smallerTail(b) < smallerTail(a) ? b : a));
}

/**
 * How to read a table of results.
 * @internal
 */
export const P_MEANING =
  'A p-value places a statistic among those of a perfect source. Within 1e-10 of 0 or 1 it fails, and within 1e-4 (for some tests 1e-5) it is suspect. A plain 1.000 is no cause for doubt.';

/**
 * How many statistics pass, or do not, as the end of a sentence.
 * @internal
 */
export function tallySentence({
  results,
  verdict,
}: Pick<TestReport, 'results' | 'verdict'>): string {
  const count = (wanted: string) => results.filter((result) => result.verdict === wanted).length;
  const measured = results.length - count('skipped');
  if (verdict === 'skipped') return 'no test could run.';
  if (verdict === 'pass')
    return `${measured === 1 ? 'the statistic passes' : `all ${measured} statistics pass`}.`;
  const outcome = verdict === 'fail' ? ['fails', 'fail'] : ['is suspect', 'are suspect'];
  return `${count(verdict)} of ${measured} statistics ${outcome[Number(count(verdict) > 1)]}.`;
}
