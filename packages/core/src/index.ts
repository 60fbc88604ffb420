export { type Randomizer, toMathRandom, toRandomizer } from './adapters.js';
export type { NumberArray } from './array-kinds.js';
export type { Integer, NativeRange, RandomSource, SavedState, Seed } from './contract.js';
export { defineGenerator, type GeneratorFactory } from './define-generator.js';
export type { GeneratorDefinition, StateWords, StepKernel } from './definition.js';
export type {
  BitSequence,
  CongruentialTransition,
  Description,
  LinearTransition,
  Listing,
  OutputMap,
  Transition,
} from './description.js';
export { simdEnabled } from './floats.js';
export { RandomGenerator } from './generator.js';
export { OptionError, type OptionSpeller, type Wording, wordingOf } from './option-error.js';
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
export { setSimdEnabled } from './simd.js';
export { type SplitOptions, type Streams, splitStreams } from './streams.js';
