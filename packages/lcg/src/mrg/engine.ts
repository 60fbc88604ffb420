import type { Description, NativeRange, Recurrence } from '@prng/core';
import {
  BlockEngine,
  makePackedWords,
  packWord,
  SCRATCH_WORDS,
  type Scratch,
  type StateFields,
} from '@prng/core/engine';
import { FORMAT } from '../format.js';
import { binary } from '../generated/mrg.js';
import type { Design } from '../lcg-engine.js';
import { exactlyScaled } from '../residues/residue.js';
import { leapWords, successor } from './recurrence.js';

interface MrgKernel {
  words(
    count: number,
    state: number,
    order: number,
    terms: number,
    m: bigint,
    digits: number,
  ): void;
}

/** In bytes: beyond all that the kernel writes. */
const STATE_AT = 2 * SCRATCH_WORDS;

/** What all generators of one recurrence share. */
export interface MrgDesign {
  readonly recurrence: Recurrence;
  /** How a word is made, as for an LCG. */
  readonly words: Design['words'];
  /** The terms whose multipliers are not 0, as the kernel takes them. */
  readonly terms: BigUint64Array;
}

/** Its outputs are the values x[n]. */
export class MrgEngine extends BlockEngine {
  readonly design: MrgDesign;
  /** The last k values, the oldest first. */
  readonly state: BigUint64Array;

  constructor(design: MrgDesign, words: ArrayLike<bigint>) {
    super();
    this.design = design;
    this.state = BigUint64Array.from(words);
  }

  get range(): NativeRange {
    return { min: 0n, max: this.design.recurrence.m - 1n };
  }

  /** It takes factoring: see `mrgPeriod`. */
  get period(): undefined {
    return undefined;
  }

  get floatSplit(): number {
    return 27;
  }

  nextNative(): bigint {
    const { state } = this;
    const value = successor(this.design.recurrence, state);
    for (let i = 1; i < state.length; i++) state[i - 1] = state[i];
    state[state.length - 1] = value;
    return value;
  }

  /** The next output, for a modulus that a double holds. */
  step(): number {
    return Number(this.nextNative());
  }

  nextScaled(): number {
    return exactlyScaled(this.nextNative(), this.design.recurrence.m);
  }

  nextWord(): number {
    const { words } = this.design;
    return typeof words === 'number' ? packWord(this, words) : words.next(this);
  }

  /** Has the kernel make as many of so many words as it can, each of so many outputs. Gives how many it made. */
  private runKernel(scratch: Scratch, count: number, digits: number): number {
    const kernel = scratch.kernel<MrgKernel>(binary);
    if (!kernel) return 0;
    const { state, design } = this;
    const { terms, recurrence } = design;
    const made = count - (count % 4);
    const memory = new BigUint64Array(scratch.words.buffer, STATE_AT, state.length + terms.length);
    memory.set(state);
    memory.set(terms, state.length);
    kernel.words(made, STATE_AT, state.length, terms.length / 3, recurrence.m, digits);
    state.set(memory.subarray(0, state.length));
    return made;
  }

  makeScaled(scratch: Scratch, count: number): void {
    for (let i = this.runKernel(scratch, count, 1); i < count; i++)
      scratch.words[i] = this.nextScaled();
  }

  makeWords(scratch: Scratch, count: number): void {
    const rule = this.design.words;
    if (typeof rule === 'number') {
      makePackedWords(this, rule, scratch, count);
      return;
    }
    const made = this.runKernel(scratch, count, rule.digits);
    for (let i = made; i < count; i++) scratch.words[i] = this.nextWord();
  }

  jump(steps: bigint): void {
    this.state.set(leapWords(this.design.recurrence, [...this.state], steps));
  }

  clone(): MrgEngine {
    return new MrgEngine(this.design, this.state);
  }

  assign(other: this): void {
    this.state.set(other.state);
  }

  save(): StateFields {
    const { a, m } = this.design.recurrence;
    const words = Array.from(this.state, String);
    return { format: FORMAT, generator: 'mrg', a: a.map(String), m: String(m), words };
  }

  describe(): Description {
    const { recurrence, terms } = this.design;
    return {
      parameters: recurrence,
      transition: { kind: 'recursive', components: [{ ...recurrence, state: [...this.state] }] },
      output: { kind: 'state' },
      // Eight terms take about as long as a step of someone's own code.
      cost: Math.ceil(terms.length / 3),
    };
  }
}
