// The named generators. The package's exports, `restore`, the tests' laws and `prng list` all take
// them from this list.
export { dsfmt19937 } from './dsfmt/factory.js';
export * from './matsumoto-kurita.js';
export { mt19937 } from './mt19937.js';
export { mt19937_64 } from './mt19937-64.js';
