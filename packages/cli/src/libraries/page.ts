// Imported on demand: see verdict.ts.
export { MOST_ON_A_PAGE, reportPage, searchPage } from '@prng/page';
