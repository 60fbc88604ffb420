import type { NativeRange } from '@prng/core';
import {
  type Engine,
  packWord,
  type StateFields,
  workspace,
  writePackedWords,
} from '@prng/core/engine';
import { leap } from './leap.js';
import type { Congruence } from './parameters.js';
import type { Residue } from './residues/residue.js';

export const FORMAT = '@prng/lcg';

/** How a generator's outputs follow from the states of its congruence. */
export interface Design {
  readonly congruence: Congruence;
  /** Names the output function in saved states. */
  readonly output: 'state' | 'complement' | 'java' | 'pcg32';
  readonly range: NativeRange;
  readonly floatSplit: number;
  /** How many leading bits of a scaled output are uniform, or else how to make a word. */
  readonly words: number | ((residue: Residue) => number);
  /** The proved period of every state, where it is known without factoring. */
  readonly period?: bigint;
  newResidue(): Residue;
  native(x: bigint, scaled: number): bigint;
}

export class LcgEngine implements Engine {
  readonly design: Design;
  readonly residue: Residue;

  constructor(design: Design, x: bigint) {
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
    return typeof words === 'number' ? packWord(this, words) : words(this.residue);
  }

  writeScaled(count: number): void {
    const { residue } = this;
    const output = workspace();
    const bulk = count & -16;
    const done = bulk > 0 && residue.writeScaled?.(bulk) ? bulk : 0;
    for (let i = done; i < count; i++) output[i] = residue.advance();
  }

  writeWords(count: number): void {
    const { words } = this.design;
    const bulk = count & -16;
    const done = bulk > 0 && this.residue.writePairs?.(bulk) ? bulk : 0;
    if (done === 0 && typeof words === 'number') {
      writePackedWords(this, words, count);
      return;
    }
    const output = workspace();
    for (let i = done; i < count; i++) output[i] = this.nextWord();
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
    const { congruence, output } = this.design;
    const [a, c, m, x] = [congruence.a, congruence.c, congruence.m, this.residue.value].map(String);
    return { format: FORMAT, output, a, c, m, x };
  }
}
