export * from './algebra.js';
export { describePolynomial, type PolynomialDescription } from './description.js';
export {
  factorPolynomial,
  type PolynomialFactor,
  type PolynomialFactors,
} from './factorization.js';
export { isIrreducible, type ProgressListener } from './irreducibility.js';
export {
  defineLinearGenerator,
  type LinearDefinition,
  type LinearFactory,
} from './linear-generator.js';
export { MERSENNE_EXPONENTS, type MersenneFactors, mersenneFactors } from './mersenne.js';
export { type Primitivity, type ProofOptions, primitivity } from './primitivity.js';
export { type RegisterPeriod, registerPeriod } from './register-period.js';
