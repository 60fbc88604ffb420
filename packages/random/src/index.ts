export { createRandom, restoreRandom } from './create.js';
export type { Key } from './keys.js';
export type { Items, Random } from './random.js';
