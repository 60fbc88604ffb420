export { type NamedGenerator, parseGenerator } from './generators/parse.js';
export type { StartOptions } from './generators/start.js';
export type { Inspection, InspectOptions } from './inspection/inspection.js';
export type { WarningCode } from './inspection/warnings.js';
export type { Json } from './json.js';
export type { Control, Stage } from './pace.js';
export {
  inspect,
  type Report,
  type ReportOptions,
  report,
  runBattery,
  type TestReport,
} from './report.js';
export type { Source, SourceOptions } from './sources/source.js';
export { type SliceRunner, sliceRunner, type TestJob } from './testing/job.js';
export type { TestOptions } from './testing/trial.js';
export type { Summary } from './verdict.js';
