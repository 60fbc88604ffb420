// The named generators. The package's exports, `restore`, the tests' laws and `prng list` all take
// them from this list.
export * from './xoroshiro128.js';
export * from './xorshift128.js';
export * from './xoshiro128.js';
export * from './xoshiro256.js';
