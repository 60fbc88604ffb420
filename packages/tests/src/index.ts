export type { Battery, Selection } from './batteries.js';
export { countSegment, type SegmentCounts } from './deep/battery.js';
export type { SegmentPool } from './deep/deep-run.js';
export { type DeepOptions, type DeepStep, deepTests } from './deep/deep-tests.js';
export type { Segment } from './deep/ongoing.js';
export type { Draws } from './draws.js';
export {
  type GeneratorOptions,
  GeneratorRun,
  type SliceResult,
  type TestSlice,
} from './generator-run.js';
export type { Chunk } from './input/chunk.js';
export type { ExactValues } from './input/first-values.js';
export { type RangeOptions, SAMPLE_VALUES } from './input/inference.js';
export { ValueError, type Values } from './input/scale.js';
export { chiSquareTails, type Tails } from './laws/gamma.js';
export { kolmogorovTails } from './laws/kolmogorov.js';
export type { Measurement, Outcome, Unmeasured } from './measurement.js';
export { FAILING } from './measurement.js';
export { appendixSeeds } from './papers/appendix-seeds.js';
export {
  frequencyTest,
  recurrenceTest,
  runsAboutMeanTest,
  type SampleSize,
} from './papers/harada.js';
export { kolmogorovSmirnovTest } from './papers/kolmogorov-smirnov.js';
export { runCounts, runsTest } from './papers/runs.js';
export type { TestSize } from './papers/size.js';
export { weightTest } from './papers/weight.js';
export type { BatteryResult, TestResult, Verdict } from './results.js';
export { runTests, testChunks } from './run-tests.js';
export { type SessionOptions, TestSession } from './session.js';
export { linearComplexityTest } from './small/linear-complexity.js';
export { bitsText } from './standard/bits-text.js';
export type {
  CarryStructure,
  CongruentialStructure,
  CycleStructure,
  LaggedStructure,
  LinearStructure,
  Structure,
} from './structure.js';
export type { StatisticalTest, Tally } from './tally.js';
