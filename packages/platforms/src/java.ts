/**
 * The numbers of `java.util.Random`.
 * @module
 */
export { type JavaRandom, javaRandom } from '@prng/lcg/java';
