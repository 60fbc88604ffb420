export type { XorshiftFactory } from './factory.js';
export { type XorshiftParameters, xorshift } from './marsaglia.js';
export * from './named.js';
export { restore } from './restore.js';
