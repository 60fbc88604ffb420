/**
 * Reports and searches as pages with pictures, which have no scripts and load nothing.
 * @module
 */

export { withPictures } from '@prng/verdict/pictures';
export type { PageOptions } from './page.js';
export { MOST_ON_A_PAGE, type ReportPageOptions, reportPage } from './report-page.js';
export { searchPage } from './search-page.js';
