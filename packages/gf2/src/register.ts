/**
 * The engine that all generators linear over GF(2) share. Importing it does not load the
 * factor table.
 * @module
 */

export { fromWords as packedToBigInt } from './polynomials/polynomial.js';
export { sumWindows } from './polynomials/shifts.js';
export { type LinearGenerator, linearForm, outputsAsState } from './registers/linear-form.js';
export { jumpLinearly, recurrenceOfStep, type StepRecurrence } from './registers/linear-step.js';
export { RegisterEngine, type WordRecurrence } from './registers/register-engine.js';
export {
  engineFromWords,
  expandedEngine,
  isStateOf,
  restoreEngine,
  startEngine,
} from './registers/register-start.js';
