export { type Randomizer, toMathRandom, toRandomizer } from './adapters.js';
export type { Integer, NativeRange, RandomSource, SavedState, Seed } from './contract.js';
export { simdEnabled } from './floats.js';
export { RandomGenerator } from './generator.js';
export { choice, sample, shuffle, weightedChoice } from './sampling/collections.js';
export {
  randomBoolean,
  randomBytes,
  uniformBigInt,
  uniformFloat,
  uniformInt,
} from './sampling/uniform.js';
export { exponential, normal } from './sampling/variates.js';
export { setSimdEnabled } from './simd.js';
export { type SplitOptions, type Streams, splitStreams } from './streams.js';
