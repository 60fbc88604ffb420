/**
 * The uniform numbers of R's default generator.
 * @module
 */
export { runif, setSeed } from '@prng/tgfsr/r';
