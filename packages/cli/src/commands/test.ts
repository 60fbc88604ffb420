import { runBattery, type TestReport } from '@prng/report';
import { tallySentence } from '@prng/report/text';
import { conclude, type JudgingFlags, judgeAll, nameOf, overallVerdict } from '../judging.js';
import { heading, labelled } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { paperTables } from '../terminal/paper-tables.js';
import { resultLines } from '../terminal/results.js';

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

function text(reports: TestReport[], inPaperForm: boolean): string[] {
  const several = reports.length > 1;
  // Several generators' rows would bury the papers' table, which holds the same figures.
  const detailed = inPaperForm && several ? [] : reports;
  const details = detailed.flatMap((report) => [
    ...heading(nameOf(report)),
    ...resultLines(report),
  ]);
  const verdicts = reports.flatMap((report) => {
    const label = `${several ? nameOf(report) : 'Verdict'}: ${report.verdict};`;
    return labelled(report.verdict, label, tallySentence(report));
  });
  return [...details, ...(inPaperForm ? paperTables(reports) : []), '', ...verdicts].slice(1);
}

export async function test(names: string[], flags: JudgingFlags): Promise<void> {
  const reports = await judgeAll(names, flags, runBattery);
  if (flags.json) printJson(json(reports));
  else print(text(reports, flags.battery === 'matsumoto-kurita'));
  conclude(reports);
}
