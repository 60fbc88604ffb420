/**
 * The engine that all generators linear over GF(2) share. Importing it does not load the
 * factor table.
 * @module
 */
export { type LinearGenerator, linearForm, outputsAsState } from './linear-form.js';
export { jumpLinearly, recurrenceOfStep, type StepRecurrence } from './linear-step.js';
export { fromWords as packedToBigInt } from './polynomial.js';
export { RegisterEngine, type WordRecurrence } from './register-engine.js';
export {
  engineFromWords,
  expandedEngine,
  restoreEngine,
  startEngine,
} from './register-start.js';
