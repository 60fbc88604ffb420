/**
 * The same as @prng/input.
 * @module
 */
export * from '@prng/input';
