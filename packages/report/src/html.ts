/**
 * Reports and searches as pages with pictures, which have no scripts and load nothing.
 * @module
 */
export type { PageOptions } from './html/page.js';
export { MOST_ON_A_PAGE, reportPage } from './html/report-page.js';
export { searchPage } from './html/search-page.js';
export { withPictures } from './picture-data.js';
