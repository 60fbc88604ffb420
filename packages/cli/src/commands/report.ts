import type { Report } from '@prng/verdict';
import { conclude, nameOf, overallVerdict } from '../conclusion.js';
import { type JudgingFlags, judgeAll } from '../judging.js';
import { writePage } from '../pages.js';
import { hasTheory, inspectionLines, theoryInBrief } from '../terminal/inspection.js';
import { heading } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { callLines, resultLines, verdictLines } from '../terminal/results.js';

function details(report: Report, verbose?: boolean): string[] {
  return [
    ...heading(`== ${nameOf(report)} ==`),
    ...callLines(report),
    ...(hasTheory(report) ? (verbose ? inspectionLines(report) : theoryInBrief(report)) : []),
    ...(verbose ? heading('Statistical tests') : []),
    ...resultLines(report, verbose),
  ];
}

export async function report(names: string[], flags: JudgingFlags): Promise<void> {
  if (flags.html !== undefined) {
    const { MOST_ON_A_PAGE } = await import('../libraries/page.js');
    if (names.length > MOST_ON_A_PAGE) {
      throw new RangeError(`a page holds at most ${MOST_ON_A_PAGE} generators`);
    }
  }
  const reports = await judgeAll(names, flags, 'report');
  const lines = () => [
    ...reports.flatMap((one) => details(one, flags.verbose)),
    ...reports.flatMap((one) => verdictLines(one, flags.verbose)),
  ];
  if (!flags.json) print(lines().slice(1));
  else if (reports.length === 1) printJson(reports[0]);
  else printJson({ verdict: overallVerdict(reports), reports });
  if (flags.html !== undefined) {
    await writePage(flags.html, ({ reportPage }, options) => reportPage(reports, options));
  }
  conclude(reports, flags);
}
