/**
 * The same as @prng/verdict/generators.
 * @module
 */
export * from '@prng/verdict/generators';
