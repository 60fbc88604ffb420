/**
 * The table of platforms, as @prng/verdict reads it. It is not for other programs.
 * @module
 */
export { Outputs } from './table/outputs.js';
export type { BoundedCall, FloatCall, Platform, Seeding } from './table/platform.js';
export { PLATFORMS } from './table/platforms.js';
export { unwindStandardSeeding } from './table/twister.js';
