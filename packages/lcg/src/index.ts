export { complement } from './complement.js';
export type { LcgFactory } from './factory.js';
export { lcg } from './lcg.js';
export { leap } from './leap.js';
export { type MrgFactory, mrg } from './mrg/mrg.js';
export { type Mrg32k3aFactory, mrg32k3aR } from './mrg/mrg32k3a.js';
export type { MrgParameters } from './mrg/recurrence.js';
export * from './named.js';
export {
  type ComplementParameters,
  type Congruence,
  congruence,
  type LcgParameters,
} from './parameters.js';
export { pcg32Sequence } from './pcg32.js';
export type { Pcg64Factory } from './pcg64.js';
export { restore, stateOf } from './restore.js';
