/**
 * What @prng/verdict needs of this package beyond its API. It is not for other programs.
 * @module
 */
export { ErrorCounter, type Lock, lockOnto, ownBits } from './recovery/locking.js';
export { fitRegister } from './recovery/registers.js';
