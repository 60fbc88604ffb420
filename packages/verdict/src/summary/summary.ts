// The verdict in plain words.
import { counted } from '@prng/core/internal';
import { meaningOfFailure } from '@prng/tests';
import type { Category } from '@prng/tests/internal';
import { isOfSeeding, type WarningCode } from '../inspection/findings.js';
import type { Figures, Report, Summary } from '../outcome.js';
import { integerText } from '../text/figures.js';
import { STRUCTURE_NAMES, structureSentences } from '../text/structure.js';
import { adviceOn, type Origin } from './advice.js';
import {
  type Cause,
  categoryOf,
  causesOf,
  causeText,
  evidenceText,
  findingText,
  objectionsOf,
  plainestOf,
} from './causes.js';
import { smallerTail, tallySentence, worstResult } from './results.js';

type Result = Report['results'][number];

const MOST_REASONS = 5;

/** How seldom a perfect source gives some statistic, among so many, with either tail this small. */
function oddsText(results: Result[]): string {
  const measured = results.filter(({ value, harmless }) => value !== null && !harmless);
  const runs = 1 / (2 * measured.length * smallerTail(worstResult(measured)));
  if (runs > 1e15) return 'less than once in 10^15 runs';
  const rounded = Number(runs.toPrecision(runs < 1000 ? 1 : 2));
  return `about once in ${rounded.toLocaleString('en')} runs`;
}

const OF_THEORY = 'theory shows a weakness';

function weaknessOf(code: WarningCode): string {
  if (isOfSeeding(code)) return 'its seeding has a weakness';
  return code === 'coarse-resolution' ? 'its floats are coarse' : OF_THEORY;
}

function chargeOf({ results, explanation }: Figures): string {
  const fails = (category: Category) =>
    results.some(({ test, verdict }) => verdict === 'fail' && categoryOf(test) === category);
  if (fails('permutation')) return 'its shuffles are not fair';
  if (fails('fit') || fails('support')) return 'its values are not what they are meant to be';
  return explanation?.includes('not uniform')
    ? 'its values are not uniform'
    : 'its numbers are measurably not random';
}

/** A battery's first test is among those that need least, whatever the range of the values. */
function shortfallOf({ results: [first] }: Figures): string {
  return first?.reason ? ` The first test ${first.reason}.` : '';
}

function headline(name: string, report: Figures): string {
  const { verdict, results, structure, warningCodes, passedOver } = report;
  if (verdict === 'fail') return `${name} is rejected: ${chargeOf(report)}.`;
  if (verdict === 'skipped') return `${name} is too short to judge.${shortfallOf(report)}`;
  if (verdict === 'suspect') {
    return `${name} is suspect. Chance alone gives such a result ${oddsText(results)}, so test more numbers from it.`;
  }
  if (passedOver) return `${name} passes only if this is meant: ${passedOver}.`;
  if (report.explanation) return `${name} passes the tests that apply to it.`;
  const subjects = warningCodes.map(weaknessOf);
  if (subjects.length > 0) {
    return `${name} passes the tests, but ${subjects.includes(OF_THEORY) ? OF_THEORY : subjects[0]}.`;
  }
  if (structure.length === 0) return `${name} passes: no flaw was found.`;
  return `${name} passes the tests, and is ${STRUCTURE_NAMES[structure[0].kind]}, which matters to some uses.`;
}

function whoMeets(showsWithin: number, failed: string[]): string {
  // However soon these fail, dice and cards show nothing of it.
  if (failed.every((test) => categoryOf(test) === 'linear'))
    return 'but only to work that xors those bits together';
  if (showsWithin <= 2000) return 'so even a short game can meet it';
  if (showsWithin <= 2e6) return 'which a long game or a small simulation draws';
  return 'so it matters to large simulations, and hardly to a game';
}

/** Whether the flaw matters: how soon it shows, and in which work. */
function weightOf({ showsWithin = 0, results }: Figures, causes: Cause[]): string {
  const [{ found, tests }] = causes;
  const { harms = '' } = meaningOfFailure('test' in found ? found.test : tests[0]);
  const users = whoMeets(
    showsWithin,
    causes.flatMap((cause) => cause.tests),
  );
  const unit = results.some(({ test }) => categoryOf(test) === 'permutation') ? 'shuffle' : 'value';
  const when = showsWithin === 1 ? `in the first ${unit}` : `within ${counted(showsWithin, unit)}`;
  return `The flaw shows ${when}, ${users}. ${harms}`.trim();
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

const seedWarningsOf = ({ warnings, warningCodes }: Figures): string[] =>
  warnings.filter((_, i) => isOfSeeding(warningCodes[i]));

/** As many of the first sentences as there is room for beside those that must stay, in their order. */
function reasonsAmong(sentences: string[], staying: string[]): string[] {
  const others = sentences.filter((text) => !staying.includes(text));
  const dropped = others.slice(MOST_REASONS - staying.length);
  return sentences.filter((text) => !dropped.includes(text));
}

/** The sentences that must be among the reasons if there is room, and those that are only details. */
function sentencesOn(
  report: Figures,
  causes: Cause[],
  isOurs: boolean,
): { first: string[]; rest: string[] } {
  const { verdict, explanation, passedOver, period, periodDivisor, maximalPeriod } = report;
  const objections = objectionsOf(report);
  const recurrences = structureSentences(report.structure);
  const seeding = seedWarningsOf(report);
  const others = [
    ...report.warnings,
    ...(verdict === 'skipped' ? [] : [extent(report)]),
    ...(maximalPeriod && period
      ? [
          `${isOurs ? 'Its period' : 'The period of that recurrence'} is proved to be ${integerText(period)}.`,
        ]
      : []),
    ...(periodDivisor
      ? [`Its period is proved to be a multiple of ${integerText(periodDivisor)}.`]
      : []),
  ];
  const explained = explanation ? [explanation] : [];
  const assumed =
    passedOver && verdict !== 'pass' ? [`The tests took it to be meant that ${passedOver}.`] : [];
  if (verdict !== 'fail') {
    // A test that names a value says more than one that does not.
    const plainest = plainestOf(report).map(({ test }) => test);
    const plainestFirst = [...objections].sort(
      (a, b) => Number(plainest.includes(b.test)) - Number(plainest.includes(a.test)),
    );
    const hints = plainestFirst.map(
      (result) => `A hint from the ${result.test} test. ${findingText(result)}.`,
    );
    return {
      first: [
        ...explained,
        ...recurrences.slice(0, 2),
        ...hints.slice(0, 2),
        ...assumed,
        ...others,
      ],
      rest: [...hints.slice(2), ...recurrences.slice(2)],
    };
  }

  const told = causes.map((cause) => causeText(cause, report));
  const [cause, ...lesser] = told.map(({ text }) => text);
  // A recurrence is the cause, and the plainest count is its evidence.
  const evidence = 'test' in causes[0].found ? [] : [evidenceText(causes[0], report)];
  // Values that are sorted or bell-shaped by design fail for that reason.
  const isByDesign = /not uniform|are sorted/.test(explanation ?? '');
  const first = [
    ...(isByDesign ? [...explained, cause] : [cause]),
    ...evidence,
    ...lesser.slice(0, 2),
    weightOf(report, causes),
    ...(isByDesign ? [] : explained),
    ...assumed,
  ];
  return {
    first: [...first, ...seeding],
    rest: [
      ...objections.map((result) => `It fails the ${result.test} test. ${findingText(result)}.`),
      `Chance alone gives such a result ${oddsText(report.results)}.`,
      ...recurrences,
      ...others.filter(
        (text) => !seeding.includes(text) && !told.some(({ warning }) => warning === text),
      ),
    ],
  };
}

function cautionOn({ verdict, structure }: Figures, isOurs: boolean): string {
  if (isOurs || structure.length > 0) {
    return 'This generator is predictable and not for secrets such as keys or tokens.';
  }
  return verdict === 'pass'
    ? 'Numbers that pass may still be predictable and not for secrets.'
    : 'These numbers are not for secrets such as keys or tokens.';
}

export function summarize(name: string, report: Figures, origin: Origin): Summary {
  const { isOurs, stuckBits } = origin;
  const causes = report.verdict === 'fail' ? causesOf(report) : [];
  const { first: found, rest } = sentencesOn(report, causes, isOurs);
  // A stuck bit explains whatever the tests have made of it.
  const isAmiss = report.verdict === 'fail' || report.passedOver !== undefined;
  const first = stuckBits && isAmiss ? [stuckBits, ...found] : found;
  // No better generator mends a seeding, and whether a flaw matters is what a reader asks first.
  const weight = causes.length > 0 ? [weightOf(report, causes)] : [];
  const reasons = reasonsAmong(first, [...seedWarningsOf(report), ...weight]);
  return {
    headline: headline(name, report),
    reasons,
    details: [...first.filter((text) => !reasons.includes(text)), ...rest],
    advice: adviceOn(report, causes, origin),
    caution: cautionOn(report, isOurs),
  };
}
