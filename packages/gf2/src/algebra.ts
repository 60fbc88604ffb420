/**
 * Arithmetic and notation alone. Importing it does not load the factor table.
 * @module
 */
export { compose, divide, gcd, multiply, powMod } from './arithmetic.js';
export { berlekampMassey, type ShortestRecurrence } from './berlekamp-massey.js';
export { applyMatrix, characteristicPolynomial, type Matrix, rank } from './matrix.js';
export {
  formatPolynomial,
  formatRecurrence,
  type NotationOptions,
  parsePolynomial,
} from './notation.js';
export {
  degree,
  exponents,
  fromExponents,
  MAX_DEGREE,
  type Polynomial,
  reciprocal,
} from './polynomial.js';
