export type { NumberArray } from './arguments/array-kinds.js';
export {
  OptionError,
  type OptionSpeller,
  type Wording,
  wordingOf,
} from './arguments/option-error.js';
export type { Integer, NativeRange, RandomSource, SavedState, Seed } from './contract/contract.js';
export type {
  AffineTransition,
  BitSequence,
  CongruentialTransition,
  Description,
  LinearTransition,
  Listing,
  OutputMap,
  Recurrence,
  RecursiveTransition,
  Transition,
} from './contract/description.js';
export type { GeneratorDefinition, StateWords, StepKernel } from './engines/definition.js';
export { type Randomizer, toMathRandom, toRandomizer } from './generator/adapters.js';
export { defineGenerator } from './generator/define-generator.js';
export type { GeneratorFactory } from './generator/factory.js';
export { RandomGenerator } from './generator/generator.js';
export { type SplitOptions, type Streams, splitStreams } from './generator/streams.js';
export { simdEnabled } from './kernels/floats.js';
export { setSimdEnabled } from './kernels/simd.js';
export { fillExponential, fillInt, fillNormal } from './sampling/arrays.js';
export { randomBytes } from './sampling/bytes.js';
export { choice, sample, shuffle, weightedChoice } from './sampling/collections.js';
export type { Randomness } from './sampling/source.js';
export {
  randomBoolean,
  uniformBigInt,
  uniformFloat,
  uniformInt,
} from './sampling/uniform.js';
export { exponential, normal, zigguratExponential, zigguratNormal } from './sampling/variates.js';
