export type { LinearGenerator } from '@prng/gf2/register';
export { type ComplementCorrelation, complementCorrelation } from './correlation/complement.js';
export { type SerialCorrelation, serialCorrelation } from './correlation/serial.js';
export type { Fraction } from './fraction.js';
export type { Hyperplanes } from './lattice/hyperplanes.js';
export { equivalentMrg, mrgSpectralScores, mrgSpectralTest } from './lattice/mrg-spectral.js';
export { type PairWindow, pairsNearOrigin } from './lattice/pairs.js';
export type { Scores } from './lattice/scores.js';
export { merit } from './lattice/scores.js';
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
  lowEquidistribution,
  twistedBounds,
} from './linear/equidistribution.js';
export { phaseDistance } from './linear/phase-distance.js';
export type { RecoveredCongruence } from './recovery/congruence.js';
export type { Cycle } from './recovery/cycle.js';
export { fitStates, type StatesFit } from './recovery/few-states.js';
export {
  findRecurrences,
  type RecurrenceOptions,
  type Recurrences,
  valuesForRecurrences,
} from './recovery/find.js';
export type { Model as CongruenceModel } from './recovery/increment.js';
export type { LaggedRecurrence } from './recovery/lagged.js';
export type { BitRecurrence } from './recovery/linear.js';
export type { SampleOptions } from './recovery/sample.js';
export { type Bounds, statesWithin } from './recovery/states-within.js';
export {
  type ComplementOptions,
  type ComplementResult,
  complementSearch,
} from './search/complement.js';
export { type ModulusOptions, type ModulusResult, modulusSearch } from './search/modulus.js';
export { type MrgOptions, type MrgResult, mrgSearch } from './search/mrg.js';
export {
  type MultiplierOptions,
  type MultiplierResult,
  multiplierSearch,
} from './search/multiplier.js';
export type { Ranking } from './search/multiplier-sieve.js';
export {
  type PolynomialOptions,
  type PolynomialResult,
  polynomialSearch,
} from './search/polynomial.js';
export {
  type Findings,
  Gathering,
  type Hit,
  runSearch,
  type Search,
  type Top,
} from './search/search.js';
export {
  type TgfsrOptions,
  type TwistedResult,
  temperingSearch,
  tgfsrSearch,
} from './search/twisted.js';
