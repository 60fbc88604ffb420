/**
 * What @prng/analysis needs of this package beyond its API. It is not for other programs.
 * @module
 */
export { hasLongestPeriod, longestPeriodOf } from './mrg/period.js';
export { mrgRecurrence } from './mrg/recurrence.js';
