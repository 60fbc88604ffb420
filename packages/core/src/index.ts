export type { Integer, NativeRange, RandomSource, SavedState, Seed } from './contract.js';
export { simdEnabled } from './floats.js';
export { RandomGenerator } from './generator.js';
export { setSimdEnabled } from './simd.js';
