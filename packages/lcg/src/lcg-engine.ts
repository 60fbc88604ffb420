import type { Description, NativeRange, OutputMap } from '@prng/core';
import {
  BlockEngine,
  makePackedWords,
  packWord,
  type Scratch,
  type StateFields,
} from '@prng/core/engine';
import { FORMAT } from './format.js';
import { leap } from './leap.js';
import type { Congruence } from './parameters.js';
import type { Pooling, Residue } from './residues/residue.js';

/** The kernels make this many words at a time. */
const KERNEL_ROUND = 16;

/** How a generator's outputs follow from the states of its congruence. */
export interface Design {
  readonly congruence: Congruence;
  readonly name?: string;
  /** Names the output function in saved states. */
  readonly tag: string;
  readonly output: OutputMap;
  /** As in a generator's description. */
  readonly cost: number;
  readonly range: NativeRange;
  readonly floatSplit: number;
  /** How many leading bits of a scaled output are uniform, or else how to make a word. */
  readonly words: number | (Pooling & { next(source: object): number });
  /** Puts `count` such words, a multiple of 16, in the scratch. False if it cannot. */
  readonly makeWords?: (residue: Residue, scratch: Scratch, count: number) => boolean;
  /** The proved period of every state, where it is known without factoring. */
  readonly period?: bigint;
  newResidue(): Residue;
  native(x: bigint, scaled: number): bigint;
}

export class LcgEngine extends BlockEngine {
  readonly design: Design;
  readonly residue: Residue;

  constructor(design: Design, x: bigint) {
    super();
    this.design = design;
    this.residue = design.newResidue();
    this.residue.value = x;
  }

  get range(): NativeRange {
    return this.design.range;
  }

  get floatSplit(): number {
    return this.design.floatSplit;
  }

  get period(): bigint | undefined {
    return this.design.period;
  }

  nextScaled(): number {
    return this.residue.advance();
  }

  nextNative(): bigint {
    const scaled = this.residue.advance();
    return this.design.native(this.residue.value, scaled);
  }

  nextWord(): number {
    const { words } = this.design;
    return typeof words === 'number' ? packWord(this, words) : words.next(this.residue);
  }

  makeScaled(scratch: Scratch, count: number): void {
    const { residue } = this;
    const { words } = scratch;
    const bulk = count - (count % KERNEL_ROUND);
    const done = bulk > 0 && residue.makeScaled?.(scratch, bulk) ? bulk : 0;
    for (let i = done; i < count; i++) words[i] = residue.advance();
  }

  makeWords(scratch: Scratch, count: number): void {
    const { design, residue } = this;
    const rule = design.words;
    const bulk = count - (count % KERNEL_ROUND);
    const isMade =
      bulk > 0 &&
      (design.makeWords?.(residue, scratch, bulk) ?? residue.makePairs?.(scratch, bulk));
    const done = isMade ? bulk : 0;
    if (done === 0 && typeof rule === 'number') {
      makePackedWords(this, rule, scratch, count);
      return;
    }
    const { words } = scratch;
    for (let i = done; i < count; i++) words[i] = this.nextWord();
  }

  jump(steps: bigint): void {
    const { a, c, m } = leap(this.design.congruence, steps);
    this.residue.value = (a * this.residue.value + c) % m;
  }

  clone(): LcgEngine {
    return new LcgEngine(this.design, this.residue.value);
  }

  assign(other: this): void {
    this.residue.value = other.residue.value;
  }

  save(): StateFields {
    const {
      congruence: { a, c, m },
      tag,
    } = this.design;
    const x = this.residue.value;
    return { format: FORMAT, output: tag, a: String(a), c: String(c), m: String(m), x: String(x) };
  }

  describe(): Description {
    const { name, congruence, output, cost } = this.design;
    const transition = { kind: 'congruential', ...congruence, state: this.residue.value } as const;
    return { name, parameters: congruence, transition, output, cost };
  }
}
