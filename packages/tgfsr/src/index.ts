export type { DsfmtFactory } from './dsfmt/factory.js';
export type { TgfsrFactory } from './factory.js';
export * from './named.js';
export { mt19937Gsl, mt19937Python, tt800Gsl } from './other-seedings.js';
export type { Tempering, TgfsrParameters } from './parameters.js';
export { restore } from './restore.js';
export { tgfsr } from './tgfsr.js';
