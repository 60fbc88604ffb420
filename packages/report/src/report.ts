import { valuesForRecurrences } from '@prng/analysis';
import { OptionError } from '@prng/core';
import { assemble, stepOf } from './assembly.js';
import { findingsOf, type Inspection, inspectionOf } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import { type Json, toJson } from './json.js';
import type { Report, Step, TestReport } from './outcome.js';
import { type Control, Pace } from './pace.js';
import { NO_PROOFS, proofsOf } from './proofs.js';
import { recover, STRUCTURE_TESTS, withTested } from './recovery/recover.js';
import { type Source, type SourceOptions, subjectOf } from './sources/source.js';
import { deepTrials } from './testing/deep-trial.js';
import { testGenerator } from './testing/generator-trial.js';
import { relatedSeedWarnings } from './testing/related-seeds.js';
import { testStream } from './testing/stream-trial.js';
import type { TestOptions } from './testing/trial.js';

/** Options of {@link report}. All are optional. */
export interface ReportOptions extends SourceOptions, InspectOptions, TestOptions, Control {
  /** For the deep battery: receives each length's verdict as it comes. */
  onStep?: (step: Step) => void;
}

/** The proofs of most generators take about this share of a report's time. */
const PROVING_SHARE = 0.2;

/** One report, or for the deep battery one at each length. */
async function* reports(
  source: Source,
  options: ReportOptions,
  proves: boolean,
): AsyncGenerator<Report> {
  const { battery = 'standard', only, onProgress } = options;
  const stray = (['maxBytes', 'time'] as const).find((key) => options[key] !== undefined);
  if (stray && battery !== 'deep') {
    throw new OptionError((spell) => `${spell(stray)} applies to ${spell('battery', 'deep')}`);
  }
  const subject = subjectOf(source, options);
  const provingShare = proves && subject.kind === 'known' ? PROVING_SHARE : 0;
  const proving = new Pace(options, 'proving', 0, provingShare);
  const proofs = proves ? proofsOf(subject, options, proving) : NO_PROOFS;
  const triesSeeds = (battery === 'standard' || battery === 'deep') && only === undefined;

  if (battery === 'deep') {
    options.signal?.throwIfAborted();
    const seedWarnings = relatedSeedWarnings(subject);
    const pace = new Pace({ onProgress }, 'testing', provingShare, 1);
    const steps: Step[] = [];
    for await (const trial of deepTrials(subject, options, pace.update, proofs.keep)) {
      steps.push(stepOf(trial));
      options.onStep?.(steps[steps.length - 1]);
      yield assemble(subject, { ...proofs.after(trial), trial, seedWarnings, steps });
    }
    pace.update(1);
    return;
  }

  const pace = new Pace(options, 'testing', provingShare, 1);
  pace.update(0);
  const trial = await (subject.kind === 'known'
    ? testGenerator(subject, options, pace)
    : testStream(subject, options, pace, proofs.keep));
  const seedWarnings = triesSeeds ? relatedSeedWarnings(subject) : [];
  pace.update(1);
  yield assemble(subject, { ...proofs.after(trial), trial, seedWarnings });
}

async function lastOf(all: AsyncGenerator<Report>): Promise<Report> {
  let last: Report | undefined;
  for await (last of all);
  return last as Report;
}

/**
 * Proves what can be proved of a source, tests it, and gives a verdict in plain words. A generator
 * of ours is not advanced. The result is plain JSON, in which large integers are decimal strings.
 *
 * @example
 * const { verdict, summary } = await report('lcg:a=69069,c=1,m=2^32', { seed: 7 });
 * await report(Math.random);
 * await report(rolls, { range: { min: 1, max: 6 } });
 */
export function report(source: Source, options: ReportOptions = {}): Promise<Report> {
  return lastOf(reports(source, options, true));
}

/**
 * {@link report} with the deep battery, as it goes: one report whenever the length has doubled.
 * It ends at the first failure, with the data, at `maxBytes`, after `time`, or on the signal.
 *
 * @example
 * for await (const { verdict, steps } of deepReports('pcg32', { time: 60 })) {
 *   console.log(steps.at(-1).bytes, verdict);
 * }
 */
export function deepReports(source: Source, options: ReportOptions = {}): AsyncGenerator<Report> {
  return reports(source, { ...options, battery: 'deep' }, true);
}

/**
 * What theory proves of a generator, or of the recurrence that a function's or a file's numbers are
 * found to follow: the first half of {@link report}, and what `prng inspect --json` prints.
 *
 * @example
 * (await inspect('minstd')).period; // '2147483646'
 */
export async function inspect(
  source: Source,
  options: SourceOptions & InspectOptions & Control = {},
): Promise<Json<Inspection>> {
  const subject = subjectOf(source, options);
  const pace = new Pace(options, 'proving');
  const keep = valuesForRecurrences(options);
  if (subject.kind === 'known')
    return toJson(inspectionOf(subject, findingsOf(subject, options, pace)));
  const trial = await testStream(subject, { only: STRUCTURE_TESTS }, pace, keep);
  const findings = withTested(recover(trial, options), trial.structure);
  pace.update(1);
  return toJson(inspectionOf(subject, { ...findings, notes: [...trial.notes, ...findings.notes] }));
}

/**
 * The statistical tests alone: the second half of {@link report}.
 *
 * @example
 * (await runBattery('minstd', { battery: 'small' })).verdict; // 'fail'
 */
export function runBattery(
  source: Source,
  options: Omit<ReportOptions, keyof InspectOptions> = {},
): Promise<TestReport> {
  return lastOf(reports(source, options, false));
}
