export { equalSpacing } from './columns.js';
export { phaseOffsets, toGfsr, toTausworthe } from './equivalence.js';
export type { RegisterFactory } from './factory.js';
export { gfsr } from './gfsr.js';
export { gfsr4Gsl, r250Gsl } from './gsl.js';
export { type LfsrFactory, type LfsrForm, type LfsrParameters, lfsr, serialBits } from './lfsr.js';
export { decimate, mSequence, type SequenceOptions } from './m-sequence.js';
export * from './named.js';
export type {
  Checked,
  GfsrParameters,
  PolynomialLike,
  TauswortheParameters,
} from './parameters.js';
export { restore } from './restore.js';
export { tausworthe } from './tausworthe.js';
