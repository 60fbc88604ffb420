// Imported on demand: see verdict.ts.
export { parseGenerator } from '@prng/verdict/generators';
