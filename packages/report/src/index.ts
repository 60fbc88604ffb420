/**
 * The same as @prng/verdict.
 * @module
 */
export * from '@prng/verdict';
