// The named generators. The package's exports, `restore`, the tests' laws and `prng list` all take
// them from this list.
export * from './published.js';
