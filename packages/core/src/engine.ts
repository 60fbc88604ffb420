/**
 * What a package needs to add a family of generators.
 * @module
 */

export { editDistance } from './arguments/edit-distance.js';
export { checkWeights, listOf } from './arguments/lists.js';
export { bigIntIn, integerIn, isWhole, toBigInt } from './arguments/whole-numbers.js';
export type { Engine, StateFields } from './contract/contract.js';
export { BlockEngine } from './engines/block-engine.js';
export { type CheckedDefinition, checkDefinition, stateFrom } from './engines/definition.js';
export { makePackedWords, packWord } from './engines/packing.js';
export { allocateWords } from './engines/slabs.js';
export { defineFactory, type EngineStarts, seededAs } from './generator/factory.js';
export { openState, savedInteger, sealState } from './generator/saved-state.js';
export { checkSeed, expandBits, mixWord, SeedExpander } from './generator/seed.js';
export { requireLittleEndian } from './kernels/byte-order.js';
export { copyOut, STRIDE } from './kernels/copying.js';
export { BLOCK, SCRATCH_WORDS, type Scratch, withScratch } from './kernels/scratch.js';
export { lazyKernel } from './kernels/simd.js';
export {
  WORKSPACE_WORDS,
  workspace,
  workspaceKernel,
  writePackedWords,
} from './legacy/workspace.js';
export { portableExp, portableLog, portableLogExcess } from './sampling/portable-math.js';
