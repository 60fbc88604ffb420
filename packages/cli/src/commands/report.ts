import { type Report, report as reportOn } from '@prng/report';
import { conclude, type JudgingFlags, judgeAll, nameOf, overallVerdict } from '../judging.js';
import { writePage } from '../pages.js';
import { inspectionLines, isInspection } from '../terminal/inspection.js';
import { heading, labelled, wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { resultLines } from '../terminal/results.js';

function details(report: Report): string[] {
  return [
    ...heading(`== ${nameOf(report)} ==`),
    ...(isInspection(report) ? inspectionLines(report) : []),
    ...heading('Statistical tests'),
    ...resultLines(report),
  ];
}

function verdictLines({ verdict, summary }: Report): string[] {
  return [
    '',
    ...labelled(verdict, 'Verdict:', summary.headline),
    ...[...summary.reasons, summary.caution].flatMap((reason) => wrap(reason, '  - ')),
  ];
}

export async function report(names: string[], flags: JudgingFlags): Promise<void> {
  if (flags.html !== undefined) {
    const { MOST_ON_A_PAGE } = await import('@prng/report/html');
    if (names.length > MOST_ON_A_PAGE) {
      throw new RangeError(`a page holds at most ${MOST_ON_A_PAGE} generators`);
    }
  }
  const reports = await judgeAll(names, flags, reportOn);
  if (!flags.json) print([...reports.flatMap(details), ...reports.flatMap(verdictLines)].slice(1));
  else if (reports.length === 1) printJson(reports[0]);
  else printJson({ verdict: overallVerdict(reports), reports });
  if (flags.html !== undefined) {
    await writePage(flags.html, ({ reportPage }, options) => reportPage(reports, options));
  }
  conclude(reports);
}
