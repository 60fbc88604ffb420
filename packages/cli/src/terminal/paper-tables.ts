import type { TestReport } from '@prng/verdict';
import { testName } from '@prng/verdict/text';
import { nameOf } from '../conclusion.js';
import { type Cell, heading, table, wrap } from './layout.js';

type Result = TestReport['results'][number];

/** The papers' titles for the moments, and the units in which they print them. */
const MOMENTS: Record<string, { title: string; unit: number } | undefined> = {
  'third moment': { title: '[M3]', unit: 1 },
  'fifth moment': { title: '[M5]', unit: 1000 },
};

const LONGEST_LABEL = 12;

function titleOf({ statistic }: Result): string {
  const short = statistic.replace(/ of (chi-square|V )/, '').replace('down', 'dn');
  return `${MOMENTS[statistic]?.title ?? short} `;
}

function cellOf({ statistic, value, left, verdict }: Result): Cell {
  const moment = MOMENTS[statistic];
  const figure = moment
    ? String(Math.round((value as number) / moment.unit))
    : (100 * (left as number)).toFixed(1);
  if (verdict === 'pass') return `${figure} `;
  return { text: figure + (verdict === 'fail' ? '!' : '?'), style: verdict };
}

/** The papers' layout: a row for each generator, with the final KS figures as percentages. */
export function paperTables(reports: TestReport[]): string[] {
  const complete = reports.filter(({ results }) => results.every(({ value }) => value !== null));
  if (complete.length === 0) return [];
  const names = complete.map(nameOf);
  const labels = names.map((name, i) => (name.length > LONGEST_LABEL ? `#${i + 1}` : name));
  const tables = [...new Set(complete[0].results.map(testName))].flatMap((test) => {
    const of = ({ results }: TestReport) => results.filter((result) => testName(result) === test);
    const rows = complete.map((report, i) => [labels[i], ...of(report).map(cellOf)]);
    const titles = ['', ...of(complete[0]).map(titleOf)];
    return [...heading(test), ...table(`l${'r'.repeat(titles.length)}`, [titles, ...rows])];
  });
  return [
    ...tables,
    '',
    ...wrap(
      'As in the papers, K figures are percentages of their distributions, and [M5] is in thousands. A "!" marks a failure, and a "?" a suspect value.',
    ),
    ...labels.flatMap((label, i) => (label === names[i] ? [] : wrap(`${label} is ${names[i]}`))),
  ];
}
