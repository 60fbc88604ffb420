/**
 * Arithmetic and notation alone. Importing it does not load the factor table.
 * @module
 */
export { compose, divide, gcd, multiply, powMod } from './polynomials/arithmetic.js';
export {
  berlekampMassey,
  linearComplexity,
  type ShortestRecurrence,
} from './polynomials/berlekamp-massey.js';
export { applyMatrix, characteristicPolynomial, type Matrix, rank } from './polynomials/matrix.js';
export {
  formatPolynomial,
  formatRecurrence,
  type NotationOptions,
  parsePolynomial,
  prbsName,
} from './polynomials/notation.js';
export {
  degree,
  exponents,
  fromExponents,
  MAX_DEGREE,
  type Polynomial,
  reciprocal,
} from './polynomials/polynomial.js';
export { type LinearRelation, linearRelations } from './polynomials/relations.js';
