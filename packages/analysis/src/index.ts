export type { LinearGenerator } from '@prng/gf2/register';
export { type ComplementCorrelation, complementCorrelation } from './correlation/complement.js';
export { type SerialCorrelation, serialCorrelation } from './correlation/serial.js';
export type { Fraction } from './fraction.js';
export type { Hyperplanes } from './lattice/hyperplanes.js';
export type { Scores } from './lattice/scores.js';
export {
  latticeModulus,
  type Spectral,
  type SpectralDimension,
  type SpectralOptions,
  spectralScores,
  spectralTest,
} from './lattice/spectral.js';
export {
  type Equidistribution,
  equidistribution,
  twistedBounds,
} from './linear/equidistribution.js';
export { phaseDistance } from './linear/phase-distance.js';
