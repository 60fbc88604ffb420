// The verdict in plain words.
import { meaningOfFailure } from '@prng/tests';
import type { WarningCode } from './inspection/findings.js';
import type { Report, Summary } from './outcome.js';
import { integerText } from './text/figures.js';
import { smallerTail, tallySentence, worstResult } from './text/results.js';
import { STRUCTURE_NAMES, structureSentences } from './text/structure.js';

type Figures = Omit<Report, 'summary'>;
type Result = Report['results'][number];

const FIRST_CHOICE = 'xoshiro256pp from @prng/xorshift';

/** How seldom a perfect source gives some statistic, among so many, with either tail this small. */
function oddsText(results: Result[]): string {
  const measured = results.filter(({ value, harmless }) => value !== null && !harmless);
  const runs = 1 / (2 * measured.length * smallerTail(worstResult(measured)));
  if (runs > 1e15) return 'less than once in 10^15 runs';
  const rounded = Number(runs.toPrecision(runs < 1000 ? 1 : 2));
  return `about once in ${rounded.toLocaleString('en')} runs`;
}

const OF_THEORY = 'theory shows a weakness';

const WEAKNESSES: Partial<Record<WarningCode, string>> = {
  'related-seeds': 'its seeding has a weakness',
  'overlapping-seeds': 'its seeding has a weakness',
  'coarse-resolution': 'its fractions are coarse',
};

function headline(name: string, report: Figures): string {
  const { verdict, results, structure, warningCodes, passedOver } = report;
  if (verdict === 'fail') return `${name} is rejected: its numbers are measurably not random.`;
  if (verdict === 'skipped') return `${name} is too short to judge.`;
  if (verdict === 'suspect') {
    return `${name} is suspect. Chance alone gives such a result ${oddsText(results)}, so test more numbers from it.`;
  }
  if (passedOver) return `${name} passes only if this is meant: ${passedOver}.`;
  if (report.explanation) return `${name} passes the tests that apply to it.`;
  const subjects = warningCodes.map((code) => WEAKNESSES[code] ?? OF_THEORY);
  if (subjects.length > 0) {
    return `${name} passes the tests, but ${subjects.includes(OF_THEORY) ? OF_THEORY : subjects[0]}.`;
  }
  if (structure.length === 0) return `${name} passes: no flaw was found.`;
  return `${name} passes the tests, and is ${STRUCTURE_NAMES[structure[0].kind]}, which matters to some uses.`;
}

function shown(result: Result): string | undefined {
  if (result.test === 'duplicates' && result.value === 0) {
    return `no value repeats, where chance would repeat ${Math.round(result.expected ?? 0).toLocaleString('en')}`;
  }
  return meaningOfFailure(result.test).shows;
}

/** One sentence for each test that objects, and what the failures harm. */
function objections({ verdict, results }: Figures): string[] {
  if (verdict !== 'fail' && verdict !== 'suspect') return [];
  const objecting = results.filter((result) => result.verdict === verdict);
  const tests = [...new Set(objecting.map(({ test }) => test))];
  const sentences = tests.map((test) => {
    const own = objecting.filter((result) => result.test === test);
    const { evidence } = worstResult(own);
    if (evidence) return `${evidence}.`;
    const worst = own.find(({ where }) => where) ?? worstResult(own);
    const detail = `${shown(worst) ? `: ${shown(worst)}` : ''}${worst.where ? ` (${worst.where})` : ''}`;
    return verdict === 'fail'
      ? `It fails the ${test} test${detail}.`
      : `The ${test} test hints at a flaw${detail}.`;
  });
  if (verdict === 'suspect') return sentences;
  const harms = [...new Set(tests.flatMap((test) => meaningOfFailure(test).harms ?? []))];
  return [...sentences, `Chance alone gives such a result ${oddsText(results)}.`, ...harms];
}

function extent(report: Figures): string {
  const { period } = report;
  const counts = report.results
    .filter(({ value }) => value !== null)
    .map(({ valuesRead }) => valuesRead);
  const least = Math.min(...counts);
  const most = Math.max(...counts);
  const amount =
    least === most
      ? most.toLocaleString('en')
      : `from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}`;
  const repeats = period && BigInt(period) < most ? ', which is more than the period' : '';
  return `In tests that each read ${amount} numbers${repeats}, ${tallySentence(report)}`;
}

function advice({ verdict, warnings, input, passedOver }: Figures): string | undefined {
  if (verdict === 'fail' && input !== undefined) {
    return `Check that the numbers were read as you meant, and should be uniform and independent. If so, replace their source, for example with ${FIRST_CHOICE}.`;
  }
  if (verdict === 'fail') return `Use ${FIRST_CHOICE} instead.`;
  if (passedOver)
    return 'If it is not meant, declare the range or the width of the values, and they will fail.';
  if (warnings.length > 0) return `For new work, prefer ${FIRST_CHOICE}.`;
  return undefined;
}

export function summarize(name: string, report: Figures, isOurs: boolean): Summary {
  const { period, maximalPeriod } = report;
  return {
    headline: headline(name, report),
    reasons: [
      ...(report.explanation ? [report.explanation] : []),
      ...objections(report),
      ...structureSentences(report.structure),
      ...report.warnings,
      ...(report.passedOver && report.verdict !== 'pass'
        ? [`The tests took it to be meant that ${report.passedOver}.`]
        : []),
      ...(report.verdict === 'skipped' ? [] : [extent(report)]),
      ...(maximalPeriod && period
        ? [
            `${isOurs ? 'Its period' : 'The period of that recurrence'} is proved to be ${integerText(period)}.`,
          ]
        : []),
    ],
    advice: advice(report),
    caution:
      isOurs || report.structure.length > 0
        ? 'This generator is predictable and not for secrets such as keys or tokens.'
        : 'Numbers that pass may still be predictable and not for secrets.',
  };
}
