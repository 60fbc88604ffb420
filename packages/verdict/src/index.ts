import type { InspectOptions } from './inspection/options.js';
import { type TestOptions, withExecutor } from './legacy/threads.js';
import type { Report, TestReport } from './outcome.js';
import { type JudgingOptions, lastOf, reports } from './report.js';
import type { Source } from './sources/source.js';

export type { Deviation, Executor, Expectation, Part, Piece } from '@prng/tests';
export { type NamedGenerator, parseGenerator } from './generators/parse.js';
export type { StartOptions } from './generators/start.js';
export type { WarningCode } from './inspection/findings.js';
export type { Inspection } from './inspection/inspection.js';
export type { Origin } from './inspection/origin.js';
export type { Json } from './json.js';
export { type SliceRunner, sliceRunner, type TestJob } from './legacy/threads.js';
export type { OriginOptions } from './origin/options.js';
export type { Look, Step, Summary } from './outcome.js';
export { doPiece } from './pieces.js';
export { type BatteryOptions, type Control, inspect, type Stage } from './report.js';
export type { SourceOptions } from './sources/source.js';
export { structureSentences } from './text/structure.js';
export type { InspectOptions, Report, Source, TestOptions, TestReport };

/** Options of {@link report}. All are optional. */
export interface ReportOptions extends JudgingOptions, TestOptions {}

/**
 * Proves what can be proved of a source, tests it, and gives a verdict in plain words. A generator
 * of ours is not advanced. The result is plain JSON, in which large integers are decimal strings.
 *
 * @example
 * const { verdict, summary } = await report('lcg:a=69069,c=1,m=2^32', { seed: 7 });
 * await report(Math.random);
 * (await report(new Array(500).fill(4), { range: { min: 1, max: 6 } })).verdict; // => 'fail'
 */
export function report(source: Source, options: ReportOptions = {}): Promise<Report> {
  return lastOf(reports(source, withExecutor(options), true));
}

/**
 * {@link report} with the deep battery, as it goes: one report whenever the length has doubled.
 * It ends at the first failure, with the data, at `maxBytes`, after `time`, or on the signal.
 *
 * @example
 * for await (const { verdict, steps } of deepReports('pcg32', { time: 2 })) {
 *   console.log(steps.at(-1).bytes, verdict);
 * }
 */
export function deepReports(source: Source, options: ReportOptions = {}): AsyncGenerator<Report> {
  return reports(source, withExecutor({ ...options, battery: 'deep' }), true);
}

/**
 * The statistical tests alone: the second half of {@link report}.
 *
 * @example
 * (await runBattery('minstd', { battery: 'small' })).verdict; // => 'fail'
 */
export function runBattery(
  source: Source,
  options: Omit<ReportOptions, keyof InspectOptions> = {},
): Promise<TestReport> {
  return lastOf(reports(source, withExecutor(options), false));
}
