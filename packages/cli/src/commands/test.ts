import type { TestReport } from '@prng/verdict';
import { conclude, nameOf, overallVerdict } from '../conclusion.js';
import { type JudgingFlags, judgeAll } from '../judging.js';
import { heading, labelled } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { paperTables } from '../terminal/paper-tables.js';
import { callLines, resultLines, verdictLines } from '../terminal/results.js';

function json(reports: TestReport[]): object {
  if (reports.length === 1) return reports[0];
  return {
    verdict: overallVerdict(reports),
    generators: reports.map(({ results: _results, ...rest }) => rest),
    results: reports.flatMap(({ generator, results }) =>
      results.map((result) => ({ generator, ...result })),
    ),
  };
}

function text(reports: TestReport[], { battery, verbose }: JudgingFlags): string[] {
  const inPaperForm = battery === 'matsumoto-kurita';
  const several = reports.length > 1;
  // Several generators' rows would bury the papers' table, which holds the same figures.
  const detailed = inPaperForm && several && !verbose ? [] : reports;
  const details = detailed.flatMap((report) => [
    ...heading(nameOf(report)),
    ...callLines(report),
    ...resultLines(report, verbose),
  ]);
  const verdicts = several
    ? [
        '',
        ...reports.flatMap(({ verdict, summary }) =>
          labelled(verdict, `${verdict}:`, summary.headline),
        ),
      ]
    : verdictLines(reports[0], verbose);
  return [...details, ...(inPaperForm ? paperTables(reports) : []), ...verdicts].slice(1);
}

export async function test(names: string[], flags: JudgingFlags): Promise<void> {
  const reports = await judgeAll(names, flags, 'runBattery');
  if (flags.json) printJson(json(reports));
  else print(text(reports, flags));
  conclude(reports, flags);
}
