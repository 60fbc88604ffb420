/**
 * What @prng/page needs of a report beyond its JSON. Other programs should use that package.
 * @module
 */
export { LEAST_MERIT, LEAST_SHARE_OF_BOUND } from './inspection/warnings.js';
export { pictureDataOf, withPictures } from './picture-data.js';
export { causesOf, OF_THE_DISTRIBUTION } from './summary/causes.js';
