/**
 * What a package needs to add a family of generators.
 * @module
 */
export { requireLittleEndian } from './byte-order.js';
export type { Engine, StateFields } from './contract.js';
export { packWord, writePackedWords } from './packing.js';
export { openState, savedInteger } from './saved-state.js';
export { checkSeed, expandBits, mixWord, SeedExpander } from './seed.js';
export { lazyKernel } from './simd.js';
export { bigIntIn, integerIn, toBigInt } from './whole-numbers.js';
export { BLOCK, WORKSPACE_WORDS, workspace, workspaceKernel } from './workspace.js';
