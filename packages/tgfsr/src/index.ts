export type { TgfsrFactory } from './factory.js';
export { mt19937 } from './mt19937.js';
export { mt19937_64 } from './mt19937-64.js';
export { t400, t403, t775, t800, t1600, tt400, tt403, tt775, tt800, tt800_1996 } from './named.js';
export { mt19937Gsl, mt19937Python, tt800Gsl } from './other-seedings.js';
export type { Tempering, TgfsrParameters } from './parameters.js';
export { restore } from './restore.js';
export { tgfsr } from './tgfsr.js';
