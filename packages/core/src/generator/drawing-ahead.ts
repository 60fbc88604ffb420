// A busy generator serves single draws from a block of words that it made in bulk. Long blocks are the
// cheapest to make, but a crowd of generators is quickest if all their blocks fit in the cache.

import type { Engine } from '../contract/contract.js';
import { type BlockEngine, isBlockEngine } from '../engines/block-engine.js';
import { allocateWords } from '../engines/slabs.js';
import { withScratch } from '../kernels/scratch.js';

/** The fields of a `RandomGenerator` that its single draws work on. */
export interface Drawer {
  readonly source: Engine;
  block: Int32Array;
  cursor: number;
  blockStart: Engine | undefined;
  draws: number;
  draw(this: Drawer): number;
}

/** A generator that is seldom used has no block, and so stays small. */
const DRAWS_BEFORE_BLOCK = 1024;

/** Seven cache lines: with eight, the next words of a crowd would compete for an eighth of the cache. */
const SHORTEST_BLOCK = 112;

/** A lone generator's block grows with use to this, which is 7 kB and stays in the first-level cache. */
const LONGEST_BLOCK = 1792;

/** The words that the blocks of generators which draw in turn may hold together: 2 MB. */
const CROWD_WORDS = 524288;

/** The words of all blocks so far, and what that was when each generator's block was last sized. */
let wordsMade = 0;
const wordsMadeAtSizing = /* @__PURE__ */ new WeakMap<Drawer, number>();

/** Draws from the engine word by word, until the generator has proved busy. */
export function drawSingly(this: Drawer): number {
  const engine = this.source;
  if (this.draws < DRAWS_BEFORE_BLOCK) this.draws++;
  else if (isBlockEngine(engine) && engine.mayRunAhead) this.draw = drawBlock;
  return engine.nextWord() | 0;
}

/** Doubles a generator's block if the crowd that it draws in leaves room, or else shortens it to fit. */
function sizeBlock(rng: Drawer): void {
  // The words made for all generators, for each that this one drew: how many are drawing in turn.
  const crowd = (wordsMade - (wordsMadeAtSizing.get(rng) ?? wordsMade)) / rng.draws;
  let length = Math.min(2 * rng.block.length, LONGEST_BLOCK);
  while (length * crowd > CROWD_WORDS) length /= 2;
  length = Math.max(length, SHORTEST_BLOCK);
  if (length !== rng.block.length) rng.block = allocateWords(length);
  wordsMadeAtSizing.set(rng, wordsMade);
  rng.draws = 0;
}

/** Makes the next block, and takes its first word. */
function drawBlock(this: Drawer): number {
  const engine = this.source as BlockEngine;
  // Each doubling takes four times the draws of the last, so a short burst leaves a short block.
  if (4 * this.draws >= this.block.length ** 2) sizeBlock(this);
  const { block } = this;
  this.draws += block.length;
  wordsMade += block.length;
  if (this.blockStart) this.blockStart.assign(engine);
  else this.blockStart = engine.clone();
  // Not `copyOut`, whose second copy would slow every draw by a twentieth. Only one block in 256 lies
  // at the address that it guards against.
  withScratch((scratch) => {
    engine.makeWords(scratch, block.length);
    block.set(scratch.first(block.length));
  });
  this.cursor = 1;
  return block[0];
}
