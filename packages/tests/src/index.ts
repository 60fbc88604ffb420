export {
  type Assertion,
  type AssertOptions,
  assertDistribution,
} from './assertion/assert-distribution.js';
export { type Battery, type FailureMeaning, meaningOfFailure } from './batteries.js';
export type { Distribution } from './distributions/distribution.js';
export {
  type Expectation,
  exampleExpectations,
  parseExpectation,
} from './distributions/expectation.js';
export { Follower, type Places, type Rule } from './following/follower.js';
export { linearRule } from './following/rules.js';
export { appendixSeeds } from './input/appendix-seeds.js';
export { batchesOfCalls, END_OF_CALLS } from './input/calls.js';
export type { Batch, Input, LinesRead, SetAside } from './input/file.js';
export { type GeneratorStreamOptions, generatorStream } from './input/generator.js';
export { type RangeOptions, SAMPLE_VALUES } from './input/scale/inference.js';
export type { Stream } from './input/stream.js';
export * from './legacy/chunks.js';
export * from './legacy/generator-run.js';
export * from './legacy/session.js';
export {
  type Comparison,
  type Deviation,
  FAILING,
  type Measurement,
  type Outcome,
  type Unmeasured,
} from './measurement.js';
export { areShuffles } from './models/permutation-model.js';
export { type BatteryResult, type TestResult, type Verdict, withoutImplied } from './results.js';
export { testStream } from './run/driver.js';
export type { ExactValues } from './run/head.js';
export type { RunOptions } from './run/options.js';
export { doPiece, type Executor, type Piece } from './run/pieces.js';
export type { Trial } from './run/trial.js';
export { runTests, type TestsOptions } from './run-tests.js';
export type { Selection } from './selection.js';
export { chiSquareTails, type Tails } from './special/gamma.js';
export { kolmogorovTails } from './special/kolmogorov.js';
export type * from './structure.js';
export type { Part, StatisticalTest, Tally } from './test.js';
export { bitsText } from './tests/bits-text.js';
export { frequencyTest } from './tests/frequency/grid.js';
export { kolmogorovSmirnovTest } from './tests/frequency/kolmogorov-smirnov.js';
export { linearComplexityTest } from './tests/linear/linear-complexity.js';
export { runCounts, runsTest } from './tests/serial/runs.js';
export { recurrenceTest, runsAboutMeanTest } from './tests/serial/waiting-times.js';
export { weightTest } from './tests/serial/weight.js';
export type { SampleSize, TestSize } from './tests/size.js';
export type { Chunk } from './values/chunk.js';
export type { Draws } from './values/draws.js';
export { type Items, ValueError, type Values } from './values/values.js';
