/**
 * Reads people's files of numbers, from bytes.
 * @module
 */
export type { Batch, Input } from '@prng/tests';
export type { Bytes } from './bytes/head.js';
export { type ReadOptions, readNumbers } from './reading.js';
