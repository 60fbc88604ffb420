import { checkFiles } from '../clashes.js';
import { writeAtomically } from '../files.js';
import { type Inspection, type InspectOptions, inspectSubject } from '../inspection/inspection.js';
import { inspectionLines } from '../inspection/text.js';
import { heading, labelled, wrap } from '../terminal/layout.js';
import { print, printJson, tell } from '../terminal/output.js';
import { resultLines } from '../testing/text.js';
import {
  concludeTrials,
  overallVerdict,
  runTrials,
  sourcesOf,
  type TrialOptions,
  trialJson,
} from '../testing/trials.js';
import { type Report, summarize } from '../verdict.js';

/** More would be unreadable side by side, and would take the page over a megabyte. */
const MOST_ON_A_PAGE = 6;

function json({ trial, inspection, summary }: Report): object {
  const notes = [...new Set([...(inspection?.notes ?? []), ...trial.notes])];
  return { ...(inspection ?? { input: trial.name }), ...trialJson(trial), notes, summary };
}

function details({ trial, inspection }: Report): string[] {
  return [
    ...heading(`== ${trial.name} ==`),
    ...(inspection ? inspectionLines(inspection) : []),
    ...heading('Statistical tests'),
    ...resultLines(trial),
  ];
}

function verdict({ trial, summary }: Report): string[] {
  return [
    '',
    ...labelled(trial.verdict, 'Verdict:', summary.headline),
    ...[...summary.reasons, summary.caution].flatMap((reason) => wrap(reason, '  - ')),
  ];
}

export async function report(
  names: string[],
  options: TrialOptions & InspectOptions & { html?: string; json?: boolean },
): Promise<void> {
  checkFiles(options);
  const sources = sourcesOf(names, options);
  if (options.html !== undefined && names.length > MOST_ON_A_PAGE) {
    throw new RangeError(`a page holds at most ${MOST_ON_A_PAGE} generators`);
  }
  const inspections: Inspection[] = [];
  for (const { subject, rng } of sources)
    inspections.push(await inspectSubject(subject, rng, options));
  const trials = await runTrials(sources, options);
  const reports = trials.map((trial, i) => ({
    trial,
    inspection: inspections[i],
    summary: summarize(trial, inspections[i]),
  }));

  if (!options.json) print([...reports.flatMap(details), ...reports.flatMap(verdict)].slice(1));
  else
    printJson(
      reports.length === 1
        ? json(reports[0])
        : { verdict: overallVerdict(trials), reports: reports.map(json) },
    );
  if (options.html !== undefined) {
    const { reportPage } = await import('../pictures/report-page.js');
    writeAtomically(options.html, await reportPage(reports));
    tell(`Wrote ${options.html}`);
  }
  concludeTrials(trials);
}
