import { counted } from '@prng/core/internal';
import type { Step, TestReport } from '@prng/verdict';
import {
  bytesText,
  P_MEANING,
  pText,
  realText,
  statisticName,
  testName,
  worstResult,
} from '@prng/verdict/text';
import { type Cell, heading, labelled, table, wrap } from './layout.js';

type Result = TestReport['results'][number];

const isMeasured = ({ value }: Result) => value !== null;

function verdictCell({ verdict, harmless }: Result): Cell {
  return harmless ? { text: 'structure', style: 'suspect' } : { text: verdict, style: verdict };
}

/** Every statistic, under the name and setting of its test. */
function allStatistics(results: Result[]): string[] {
  const measured = results.filter(isMeasured);
  const rows = measured.flatMap((result, i): Cell[][] => {
    const row = [
      `  ${statisticName(result)}`,
      result.where ?? '',
      realText(result.value as number),
      pText(result),
      verdictCell(result),
    ];
    const isFirst = i === 0 || testName(measured[i - 1]) !== testName(result);
    return isFirst
      ? [[`${testName(result)}, on ${counted(result.valuesRead, 'value')}`], row]
      : [row];
  });
  return table('llrrl', [['statistic', '', 'value', 'p-value', 'verdict'], ...rows]);
}

/** One line for each test, with the p-value of its most extreme statistic. */
function eachTest(results: Result[]): string[] {
  const names = [...new Set(results.map(({ test }) => test))];
  const rows = names.map((name): Cell[] => {
    const own = results.filter(({ test }) => test === name);
    const measured = own.filter(isMeasured);
    if (measured.length === 0) return [name, '', '', '', { text: 'skipped', style: 'skipped' }];
    const objecting = measured.filter(({ verdict }) => verdict !== 'pass');
    const worst = worstResult(objecting.length > 0 ? objecting : measured);
    const read = Math.max(...measured.map(({ valuesRead }) => valuesRead));
    return [
      name,
      read.toLocaleString('en'),
      String(measured.length),
      pText(worst),
      verdictCell(worst),
    ];
  });
  return table('lrrrl', [
    ['test', 'values read', 'statistics', 'worst p-value', 'verdict'],
    ...rows,
  ]);
}

/** Why tests were skipped and, if `verbose`, why single statistics were. */
function skippedLines(results: Result[], verbose?: boolean): string[] {
  const ran = new Set(results.filter(isMeasured).map(({ test }) => test));
  const skipped = results.filter(
    (result) => !isMeasured(result) && (verbose || !ran.has(result.test)),
  );
  const reasons = new Map(
    skipped
      .reverse()
      .map((result) => [
        verbose ? `${testName(result)}, ${statisticName(result)}` : result.test,
        result.reason,
      ]),
  );
  const inOrder = [...reasons].reverse();
  if (verbose)
    return inOrder.flatMap(([name, reason]) => wrap(`Skipped: ${name} ${reason}.`, '  '));
  return [...new Set(inOrder.map(([, reason]) => reason))].flatMap((reason) => {
    const names = inOrder.filter(([, own]) => own === reason).map(([name]) => name);
    const subject = names.length > 1 ? `${names.join(', ')}; each` : names[0];
    return wrap(`Skipped: ${subject} ${reason}.`, '  ');
  });
}

/** More tests than this are named by their verdicts, without a table. */
const MOST_ROWS = 11;

function byVerdict(results: Result[]): string[] {
  const names = [...new Set(results.map(({ test }) => test))];
  const verdicts = ['fail', 'suspect', 'pass', 'skipped'] as const;
  const verdictOf = (name: string) =>
    verdicts.find((verdict) =>
      results.some((result) => result.test === name && result.verdict === verdict),
    );
  return verdicts.flatMap((verdict) => {
    const own = names.filter((name) => verdictOf(name) === verdict);
    return own.length > 0 ? wrap(own.join(', '), `  ${`${verdict}:`.padEnd(9)}`) : [];
  });
}

/** The notes and the table of results. */
export function resultLines(
  { results, notes, stoppedAfter }: TestReport,
  verbose?: boolean,
): string[] {
  const remedy = stoppedAfter === undefined ? [] : ['--no-fail-fast runs every test to its end.'];
  const noteLines = [...notes, ...remedy].flatMap((note) => wrap(note, '  '));
  if (!verbose && new Set(results.map(({ test }) => test)).size > MOST_ROWS) {
    return [...noteLines, ...byVerdict(results), '  --verbose shows every figure.'];
  }
  const meaning = verbose ? P_MEANING : `${P_MEANING} --verbose shows every statistic.`;
  return [
    ...noteLines,
    '',
    ...(verbose ? allStatistics(results) : eachTest(results)),
    ...(results.some(isMeasured) ? ['', ...wrap(meaning, '  ')] : []),
    ...skippedLines(results, verbose),
  ];
}

export function verdictLines({ verdict, summary }: TestReport, verbose?: boolean): string[] {
  const { headline, reasons, details, advice, caution } = summary;
  const items = [...reasons, ...(advice ? [advice] : []), caution];
  const more =
    verbose && details.length > 0
      ? [...heading('Details'), ...details.flatMap((item) => wrap(item, '  - '))]
      : [];
  return [
    ...more,
    '',
    ...labelled(verdict, 'Verdict:', headline),
    ...items.flatMap((item) => wrap(item, '  - ')),
  ];
}

/** Where the deep battery stands. */
export function stepText({ bytes, verdict, test, tail, structure }: Step): string {
  const least = test ? `least p-value ${tail?.toExponential(0)}, in ${test}` : '';
  const found = structure.length > 0 ? `; ${structure.join(', ')}` : '';
  return `${bytesText(bytes).padStart(9)}  ${verdict.padEnd(7)}  ${least}${found}`;
}

/** How someone's code was called. */
export const callLines = ({ call }: Pick<TestReport, 'call'>): string[] =>
  call === undefined ? [] : wrap(call, '  Call: ');
