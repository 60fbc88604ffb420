// Puts what theory and the tests found together into a report.
import type { Trial } from '@prng/tests';
import { earlyStopNote } from './early-stop.js';
import type { Warning } from './inspection/findings.js';
import { inspectionOf } from './inspection/inspection.js';
import { resolutionWarnings } from './inspection/warnings.js';
import { toJson } from './json.js';
import type { Report, Step } from './outcome.js';
import { attachPictureData } from './picture-data.js';
import type { Recovery } from './recovery/recover.js';
import type { Subject } from './sources/source.js';
import { smallerTail, worstResult } from './summary/results.js';
import { summarize } from './summary/summary.js';

export function stepOf({ bytes, result: { verdict, results, structure } }: Trial): Step {
  const measured = results.filter(({ value, harmless }) => value !== null && !harmless);
  const worst = measured.length > 0 ? worstResult(measured) : undefined;
  const kinds = [...new Set(structure.map(({ kind }) => kind))];
  return { bytes, verdict, test: worst?.test, tail: worst && smallerTail(worst), structure: kinds };
}

const titleOf = ({ name, streams = 1 }: Subject): string =>
  streams > 1 ? `${name}, in ${streams.toLocaleString('en')} streams,` : name;

/** A generator of ours has only one hypothesis, which goes without saying. */
function basisOf({ known, readAs }: Subject, { hypothesis }: Trial): string | undefined {
  const sentences = [
    hypothesis && !known && `Judged against ${hypothesis}.`,
    readAs && `Read as ${readAs}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

export function judge(
  subject: Subject,
  trial: Trial,
  findings: Recovery | undefined,
  seedWarnings: Warning[],
  steps?: Step[],
): Report {
  const { result, sample, resolution, values, look } = trial;
  const { results, notes, ...tested } = result;
  const inspection = findings && inspectionOf(subject, findings);
  const warnings = [
    ...(findings?.warnings ?? []),
    ...seedWarnings,
    ...(subject.call ? resolutionWarnings(resolution) : []),
  ];
  const figures = toJson({
    [subject.kind]: subject.name,
    call: subject.call,
    streams: subject.streams,
    read: subject.read?.(values),
    ...tested,
    stoppedAfter: look && values,
    ...inspection,
    results: results.map(
      ({
        histogram: _histogram,
        samples: _samples,
        structure: _structure,
        deviations: _deviations,
        comparison: _comparison,
        ...figures
      }) => figures,
    ),
    warnings: warnings.map(({ text }) => text),
    warningCodes: warnings.map(({ code }) => code),
    steps,
    notes: [
      ...(inspection?.notes ?? subject.notes),
      ...notes,
      ...(look ? [earlyStopNote(values)] : []),
    ],
  }) as Omit<Report, 'summary'>;
  const summary = toJson({
    ...summarize(titleOf(subject), figures, {
      isOurs: subject.known !== undefined,
      isMapped: results.some(({ deviations }) => deviations !== undefined),
      stuckBits: subject.stuckBits?.(),
    }),
    basis: basisOf(subject, trial),
  });
  const description = findings?.lattice ?? subject.known?.description;
  return attachPictureData({ ...figures, summary }, { description, sample, results });
}
