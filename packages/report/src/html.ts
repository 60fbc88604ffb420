/**
 * The same as @prng/page.
 * @module
 */
export * from '@prng/page';
