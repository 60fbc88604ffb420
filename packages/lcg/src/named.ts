// The named generators. The package's exports, `restore`, the tests' laws and `prng list` all take
// them from this list.
export { mrg32k3a } from './mrg/mrg32k3a.js';
export * from './multiplicative.js';
export { pcg32 } from './pcg32.js';
export { pcg64 } from './pcg64.js';
export * from './rand48.js';
