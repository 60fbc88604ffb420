import type { TestReport } from '@prng/report';
import { P_MEANING, pText, realText, testName } from '@prng/report/text';
import { type Cell, table, wrap } from './layout.js';

/** The table of results, then what was skipped and why. */
export function resultLines({ results, notes }: TestReport): string[] {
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
