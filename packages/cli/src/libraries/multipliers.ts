// Imported on demand: see verdict.ts.
export { publishedMultipliers } from '@prng/lcg/tables';
