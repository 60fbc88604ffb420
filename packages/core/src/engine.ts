/**
 * What a package needs to add a family of generators.
 * @module
 */
export { BlockEngine } from './block-engine.js';
export { requireLittleEndian } from './byte-order.js';
export type { Engine, StateFields } from './contract.js';
export { type CheckedDefinition, checkDefinition, stateFrom } from './definition.js';
export { makePackedWords, packWord } from './packing.js';
export { openState, savedInteger } from './saved-state.js';
export { BLOCK, SCRATCH_WORDS, type Scratch, withScratch } from './scratch.js';
export { checkSeed, expandBits, mixWord, SeedExpander } from './seed.js';
export { lazyKernel } from './simd.js';
export { bigIntIn, integerIn, isWhole, toBigInt } from './whole-numbers.js';
export { WORKSPACE_WORDS, workspace, workspaceKernel, writePackedWords } from './workspace.js';
