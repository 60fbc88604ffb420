/**
 * The search for a log's seed, for programs that share it among threads or machines.
 * @module
 */
export { tracingOfSearch } from './origin/conclusion.js';
export { type SeedSearch, type SeedSettings, seedSearch } from './origin/seed-search.js';
