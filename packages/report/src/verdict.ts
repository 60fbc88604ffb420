import type { Inspection } from './inspection/inspection.js';
import type { Json } from './json.js';
import type { Summary, TestReport } from './outcome.js';
import { integerText } from './text/figures.js';
import { tallySentence } from './text/results.js';

/** What it means when a test fails. */
const FAULTS: Record<string, string | undefined> = {
  frequency: 'some values come up too often, or all too equally often',
  pairs: 'successive pairs do not fill the square as chance would',
  triples: 'successive triples do not fill the cube as chance would',
  'runs-about-mean': 'stretches above and below the middle have the wrong lengths',
  recurrence: 'values return to a region too soon or too late',
  'kolmogorov-smirnov': 'the values are not spread as uniform ones are',
  runs: 'rising and falling stretches have the wrong lengths',
  weight: 'the count of large values in a block is skewed',
};

function headline(name: string, { verdict }: TestReport, flawed: boolean): string {
  if (verdict === 'fail') return `${name} is rejected: its numbers are measurably not random.`;
  if (verdict === 'skipped') return `${name} is too short to judge.`;
  if (verdict === 'suspect')
    return `${name} is suspect. Chance alone does that about once in 200 runs, so try other numbers from it.`;
  return flawed
    ? `${name} passes the tests, but theory shows a weakness.`
    : `${name} passes: no flaw was found.`;
}

export function summarize(name: string, trial: TestReport, inspection?: Json<Inspection>): Summary {
  const { verdict, results } = trial;
  const offenders = new Set(
    results.filter((result) => result.verdict === verdict).map(({ test }) => test),
  );
  const faults = [...offenders].map((test) =>
    verdict === 'fail'
      ? `It fails the ${test} test${FAULTS[test] ? `: ${FAULTS[test]}` : ''}.`
      : `The ${test} test gives an unlikely value.`,
  );
  const warnings = inspection?.warnings ?? [];
  const proved = inspection?.maximalPeriod
    ? [`Its period is proved to be ${integerText(inspection.period as string)}.`]
    : [];
  const read = Math.max(...results.map(({ valuesRead }) => valuesRead));
  const repeats =
    inspection?.period && BigInt(inspection.period) < read ? ', which is more than the period' : '';
  const tested = `In statistical tests on ${read.toLocaleString('en')} numbers${repeats}, ${tallySentence(trial)}`;
  return {
    headline: headline(name, trial, warnings.length > 0),
    reasons: [
      ...(verdict === 'fail' || verdict === 'suspect' ? faults : []),
      ...warnings,
      ...(verdict === 'skipped' ? [] : [tested]),
      ...proved,
    ],
    caution: inspection?.longestPeriod
      ? 'This generator is predictable and not for secrets such as keys or tokens.'
      : 'Numbers that pass may still be predictable and not for secrets.',
  };
}
