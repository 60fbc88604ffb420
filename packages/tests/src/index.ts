export { type Battery, type FailureMeaning, meaningOfFailure } from './batteries.js';
export { type AssertOptions, assertDistribution } from './expected/assert.js';
export { type Distribution, type Expectation, parseExpectation } from './expected/expectation.js';
export { areShuffles } from './expected/shuffles.js';
export { Follower, type Places, type Rule } from './following/follower.js';
export { linearRule } from './following/rules.js';
export { chiSquareTails, type Tails } from './laws/gamma.js';
export { kolmogorovTails } from './laws/kolmogorov.js';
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
export { type BatteryResult, type TestResult, type Verdict, withoutImplied } from './results.js';
export { testStream } from './run/drivers.js';
export type { ExactValues } from './run/head.js';
export type { RunOptions } from './run/options.js';
export { doPiece, type Executor, type Piece } from './run/pieces.js';
export type { Part } from './run/reading.js';
export type { Trial } from './run/run.js';
export { runTests, type TestsOptions } from './run-tests.js';
export { type RangeOptions, SAMPLE_VALUES } from './scale/inference.js';
/** @internal */
export { asValue, type Items, ValueError, type Values } from './scale/scale.js';
export type { Selection } from './selection.js';
export { linearComplexityTest } from './small/linear-complexity.js';
export { bitsText } from './standard/bits-text.js';
export type { Draws } from './standard/draws.js';
export { batchesOfCalls, END_OF_CALLS } from './stream/calls.js';
export type { Chunk } from './stream/chunk.js';
export type { Batch, Input } from './stream/file.js';
export { type GeneratorStreamOptions, generatorStream } from './stream/generator.js';
export type { Stream } from './stream/stream.js';
export type * from './structure.js';
export type { StatisticalTest, Tally } from './test.js';
