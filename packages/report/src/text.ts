/**
 * @prng/verdict/text and @prng/input/detection together.
 * @module
 */
export * from '@prng/input/detection';
export * from '@prng/verdict/text';
