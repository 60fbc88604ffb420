/**
 * Reads people's files of numbers, from bytes.
 * @module
 */
export type { Batch, Input } from './input/batches.js';
export type { Bytes } from './input/bytes/head.js';
export { type ReadOptions, readNumbers } from './input/reading.js';
