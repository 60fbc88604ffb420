export { compose, divide, gcd, multiply, powMod } from './arithmetic.js';
export { berlekampMassey, type ShortestRecurrence } from './berlekamp-massey.js';
export { isIrreducible, type ProgressListener } from './irreducibility.js';
export { applyMatrix, characteristicPolynomial, type Matrix, rank } from './matrix.js';
export { MERSENNE_EXPONENTS, type MersenneFactors, mersenneFactors } from './mersenne.js';
export {
  degree,
  exponents,
  fromExponents,
  MAX_DEGREE,
  type Polynomial,
  reciprocal,
} from './polynomial.js';
export { type Primitivity, type ProofOptions, primitivity } from './primitivity.js';
export { type RegisterPeriod, registerPeriod } from './register-period.js';
