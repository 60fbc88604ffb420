export { createRandom, restoreRandom } from './create.js';
export type { Key } from './keys.js';
export type { Items, MiniRandom, Weights } from './mini-random.js';
export type { Random } from './random.js';
