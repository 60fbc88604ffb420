/**
 * What our other packages need of this one beyond its API. It is not for other programs.
 * @module
 */

export { counted } from './arguments/counted.js';
export type { StepEngine } from './engines/step-engine.js';
export { alignToOutput } from './generator/aligning.js';
export { moveTo } from './generator/moving.js';
export { freshSeed } from './generator/seed.js';
export {
  below32,
  bernoulli,
  choose,
  floatBetween,
  integerBetween,
  permute,
} from './sampling/uniform-methods.js';
export { standardExponential, standardNormal } from './sampling/ziggurat.js';
