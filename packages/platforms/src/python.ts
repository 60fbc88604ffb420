/**
 * The numbers of Python's `random` module.
 * @module
 */
export { type PythonRandom, type PythonSeed, pythonRandom } from '@prng/tgfsr/python';
