import { type Inspection, inspectSubject } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import { type Json, toJson } from './json.js';
import type { Report, TestReport } from './outcome.js';
import { type Control, Pace } from './pace.js';
import { attachPictureData } from './picture-data.js';
import { type Source, type SourceOptions, type Subject, subjectOf } from './sources/source.js';
import { testGenerator } from './testing/generator-trial.js';
import { testStream } from './testing/stream-trial.js';
import type { TestOptions, Trial } from './testing/trial.js';
import { summarize } from './verdict.js';

/** Options of {@link report}. All are optional. */
export interface ReportOptions extends SourceOptions, InspectOptions, TestOptions, Control {}

/** The proofs of most generators take about this share of a report's time. */
const PROVING_SHARE = 0.2;

async function runTrial(subject: Subject, options: TestOptions, pace: Pace): Promise<Trial> {
  pace.update(0);
  const trial = await (subject.kind === 'known'
    ? testGenerator(subject, options, pace)
    : testStream(subject, options, pace));
  pace.update(1);
  return trial;
}

function testReport(
  { kind, name }: Subject,
  { verdict, results }: Trial,
  notes: string[],
): TestReport {
  return toJson({
    [kind === 'input' ? 'input' : 'generator']: name,
    verdict,
    results: results.map(({ histogram: _histogram, samples: _samples, ...figures }) => figures),
    notes,
  });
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
export async function report(source: Source, options: ReportOptions = {}): Promise<Report> {
  const subject = subjectOf(source, options);
  const inspection =
    subject.kind === 'input'
      ? undefined
      : toJson(inspectSubject(subject, options, new Pace(options, 'proving', 0, PROVING_SHARE)));
  const trial = await runTrial(subject, options, new Pace(options, 'testing', PROVING_SHARE, 1));
  const tested = testReport(subject, trial, [...(inspection?.notes ?? []), ...trial.notes]);
  const result = { ...inspection, ...tested, summary: summarize(subject.name, tested, inspection) };
  const description = subject.kind === 'known' ? subject.description : undefined;
  return attachPictureData(result, { description, sample: trial.sample, results: trial.results });
}

/**
 * What theory proves of a generator: the first half of {@link report}, and what `prng inspect --json`
 * prints.
 *
 * @example
 * (await inspect('minstd')).period; // '2147483646'
 */
export async function inspect(
  source: Source,
  options: SourceOptions & InspectOptions & Control = {},
): Promise<Json<Inspection>> {
  return toJson(inspectSubject(subjectOf(source, options), options, new Pace(options, 'proving')));
}

/**
 * The statistical tests alone: the second half of {@link report}.
 *
 * @example
 * (await runBattery('minstd', { battery: 'small' })).verdict; // 'fail'
 */
export async function runBattery(
  source: Source,
  options: SourceOptions & TestOptions & Control = {},
): Promise<TestReport> {
  const subject = subjectOf(source, options);
  const trial = await runTrial(subject, options, new Pace(options, 'testing'));
  return testReport(subject, trial, [...subject.notes, ...trial.notes]);
}
