/**
 * The same as @prng/verdict.
 * @module
 * @example
 * (await report('randu')).verdict; // => 'fail'
 */
export * from '@prng/verdict';
