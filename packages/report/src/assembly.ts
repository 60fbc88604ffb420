// Puts what theory and the tests found together into a report.
import type { Structure } from '@prng/tests';
import type { Warning } from './inspection/findings.js';
import type { Inspection } from './inspection/inspection.js';
import { type Json, toJson } from './json.js';
import type { Report, Step } from './outcome.js';
import { attachPictureData, type PictureData } from './picture-data.js';
import type { Subject } from './sources/source.js';
import type { Trial } from './testing/trial.js';
import { smallerTail, worstResult } from './text/results.js';
import { summarize } from './verdict.js';

export interface Parts {
  inspection?: Json<Inspection>;
  trial: Trial;
  seedWarnings: Warning[];
  /** For a recovered congruence. */
  lattice?: PictureData['description'];
  steps?: Step[];
}

/** What is proved of a generator says all that the tests can see of it, and more, but for a cycle. */
function structureOf(subject: Subject, { inspection, trial }: Parts): Structure[] {
  // What was recovered from a stream already holds what the tests found in it.
  if (inspection && subject.kind !== 'known') return inspection.structure;
  const proved = inspection?.structure ?? [];
  return [
    ...proved,
    ...trial.structure.filter(({ kind }) => proved.length === 0 || kind === 'cycle'),
  ];
}

export function stepOf({ bytes = 0, verdict, results, structure }: Trial): Step {
  const measured = results.filter(({ value, harmless }) => value !== null && !harmless);
  const worst = measured.length > 0 ? worstResult(measured) : undefined;
  const kinds = [...new Set(structure.map(({ kind }) => kind))];
  return { bytes, verdict, test: worst?.test, tail: worst && smallerTail(worst), structure: kinds };
}

export function assemble(subject: Subject, parts: Parts): Report {
  const { inspection, trial, seedWarnings, lattice, steps } = parts;
  const figures = toJson({
    ...inspection,
    [subject.kind === 'input' ? 'input' : 'generator']: subject.name,
    verdict: trial.verdict,
    results: trial.results.map(
      ({ histogram: _histogram, samples: _samples, structure: _structure, ...result }) => result,
    ),
    structure: structureOf(subject, parts),
    warnings: [...(inspection?.warnings ?? []), ...seedWarnings.map(({ text }) => text)],
    warningCodes: [...(inspection?.warningCodes ?? []), ...seedWarnings.map(({ code }) => code)],
    passedOver: trial.passedOver,
    explanation: trial.explanation,
    steps,
    notes: [...(inspection?.notes ?? subject.notes), ...trial.notes],
  }) as Omit<Report, 'summary'>;
  const report = {
    ...figures,
    summary: toJson(summarize(subject.name, figures, subject.kind === 'known', inspection)),
  };
  const description = subject.kind === 'known' ? subject.description : lattice;
  return attachPictureData(report, { description, sample: trial.sample, results: trial.results });
}
