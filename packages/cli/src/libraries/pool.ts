// Imported on demand: see verdict.ts.
export { Piscina } from 'piscina';
