export * from './algebra.js';
export { describePolynomial, type PolynomialDescription } from './proofs/description.js';
export {
  factorPolynomial,
  type PolynomialFactor,
  type PolynomialFactors,
} from './proofs/factorization.js';
export { isIrreducible, type ProgressListener } from './proofs/irreducibility.js';
export { MERSENNE_EXPONENTS, type MersenneFactors, mersenneFactors } from './proofs/mersenne.js';
export { type Primitivity, type ProofOptions, primitivity } from './proofs/primitivity.js';
export { type RegisterPeriod, registerPeriod } from './proofs/register-period.js';
export {
  defineLinearGenerator,
  type LinearDefinition,
  type LinearFactory,
} from './registers/linear-generator.js';
