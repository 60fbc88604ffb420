import type { TestResult } from '@prng/tests';
import { probabilityText, realText } from '../terminal/figures.js';
import { type Cell, heading, table, wrap } from '../terminal/layout.js';
import type { Trial } from './trials.js';

export const testName = ({ test, setting }: TestResult): string =>
  setting ? `${test} ${setting}` : test;

export function pText({ p, left, right }: TestResult): string {
  return p === null ? '' : probabilityText(p, left as number, right as number);
}

export const P_MEANING =
  'p places the value among those of a perfect source. Within 1e-10 of 0 or 1 it fails, and within 1e-4 it is suspect.';

/** The table of results, then what was skipped and why. */
export function resultLines({ results, notes }: Trial): string[] {
  const measured = results.filter(({ value }) => value !== null);
  const rows = measured.map((result, i): Cell[] => [
    i > 0 && testName(measured[i - 1]) === testName(result) ? '' : testName(result),
    result.statistic,
    realText(result.value as number),
    pText(result),
    { text: result.verdict, style: result.verdict },
  ]);
  const skipped = results
    .filter(({ value }) => value === null)
    .map((result) => {
      const partly = measured.some((other) => testName(other) === testName(result));
      return `Skipped: ${testName(result)}${partly ? `, ${result.statistic}` : ''} ${result.reason}.`;
    });
  return [
    ...notes.flatMap((note) => wrap(note, '  ')),
    ...(rows.length > 0
      ? [
          '',
          ...table('llrrl', [['test', 'statistic', 'value', 'p', 'verdict'], ...rows]),
          '',
          ...wrap(P_MEANING, '  '),
        ]
      : []),
    ...[...new Set(skipped)].flatMap((line) => wrap(line, '  ')),
  ];
}

export function tallySentence({ results, verdict }: Trial): string {
  const count = (wanted: string) => results.filter((result) => result.verdict === wanted).length;
  const measured = results.length - count('skipped');
  if (verdict === 'skipped') return 'no test could run.';
  if (verdict === 'pass')
    return `${measured === 1 ? 'the statistic passes' : `all ${measured} statistics pass`}.`;
  const outcome = verdict === 'fail' ? ['fails', 'fail'] : ['is suspect', 'are suspect'];
  return `${count(verdict)} of ${measured} statistics ${outcome[Number(count(verdict) > 1)]}.`;
}

/** The papers' layout: a row for each generator, with the final KS figures as percentages. */
export function paperTables(trials: Trial[]): string[] {
  const complete = trials.filter(({ results }) => results.every(({ value }) => value !== null));
  const names = [...new Set(complete[0]?.results.map(testName))];
  const cell = (result: TestResult): Cell => {
    const figure =
      result.expected === undefined
        ? (100 * (result.left as number)).toFixed(1)
        : String(
            Math.round(
              (result.value as number) / (result.statistic.startsWith('fifth') ? 1000 : 1),
            ),
          );
    return result.verdict === 'pass'
      ? `${figure} `
      : { text: figure + (result.verdict === 'fail' ? '!' : '?'), style: result.verdict };
  };
  const title = ({ statistic }: TestResult) =>
    `${{ 'third moment': '[M3]', 'fifth moment': '[M5]' }[statistic] ?? statistic.replace(/ of (chi-square|V )/, '').replace('down', 'dn')} `;
  const label = (trial: Trial, i: number) => (trial.name.length > 12 ? `#${i + 1}` : trial.name);
  const tables = names.flatMap((name) => {
    const of = (trial: Trial) => trial.results.filter((result) => testName(result) === name);
    const rows = complete.map((trial, i) => [label(trial, i), ...of(trial).map(cell)]);
    return [
      ...heading(name),
      ...table(`l${'r'.repeat(8)}`, [['', ...of(complete[0]).map(title)], ...rows]),
    ];
  });
  if (tables.length === 0) return [];
  return [
    ...tables,
    '',
    ...wrap(
      'As in the papers, K figures are percentages of their laws, and [M5] is in thousands. A "!" marks a failure, and a "?" a suspect value.',
    ),
    ...complete.flatMap((trial, i) =>
      label(trial, i) === trial.name ? [] : wrap(`${label(trial, i)} is ${trial.name}`),
    ),
  ];
}
