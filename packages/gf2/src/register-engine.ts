import type { NativeRange } from '@prng/core';
import {
  type Engine,
  packWord,
  type StateFields,
  workspace,
  writePackedWords,
} from '@prng/core/engine';
import { exponents, type Polynomial } from './polynomial.js';
import { sumWindows } from './shifts.js';
import { squarer } from './squaring.js';
import { allocateState } from './state-memory.js';

/**
 * A linear recurrence on words, whose state is a window of n successive words. A word is stored
 * against the top of one 32-bit limb or, if wider, of two, the high limb first.
 */
export interface WordRecurrence {
  readonly wordBits: number;
  /** n, the number of words in the state. */
  readonly length: number;
  /** The steps after which a state that dies out is zero; 0 if every step can be undone. */
  readonly transient: number;
  /** The period of every live state, where it is known. */
  readonly period: bigint | undefined;
  /** The package's tag and the parameters, for saved states. */
  readonly fields: StateFields;
  /** A polynomial whose recurrence the words obey. */
  polynomial(): Polynomial;
  /**
   * Replaces the word at limb `at` of the ring with the word n places later. Returns the high limb
   * of the old word's output, and for a wide word puts the low one in `low[0]`.
   */
  step(ring: Int32Array, at: number, low: Int32Array): number;
  /**
   * The same on SIMD, for a window at the start of the workspace: leaves `limbs` limbs of output
   * there, a multiple of 4, and the new window after them. `undefined` if SIMD cannot be used.
   */
  vector(): ((limbs: number) => void) | undefined;
}

const low = /* @__PURE__ */ new Int32Array(1);

/** Kept per recurrence, since streams are split by repeating one jump. */
const lastJumps = /* @__PURE__ */ new WeakMap<WordRecurrence, [bigint, number[]]>();

/** Runs a {@link WordRecurrence}. */
export class RegisterEngine implements Engine {
  readonly recurrence: WordRecurrence;
  readonly #ring: Int32Array;
  readonly #limbs: number = 1;
  #at = 0;
  /** A 64-bit output makes two words. This is set while the second is still to come. */
  halfUsed = false;

  /** Takes over `window`, which holds the limbs of n words. */
  constructor(recurrence: WordRecurrence, window: Int32Array) {
    this.recurrence = recurrence;
    this.#ring = window;
    this.#limbs = window.length / recurrence.length;
  }

  get range(): NativeRange {
    return { min: 0n, max: (1n << BigInt(this.recurrence.wordBits)) - 1n };
  }

  get period(): bigint | undefined {
    return this.recurrence.period;
  }

  /** As in the Mersenne Twister's reference code: 27 and 26 bits, or the top 53 of 64. */
  get floatSplit(): number {
    return this.recurrence.wordBits === 64 ? 32 : 27;
  }

  #step(): number {
    const output = this.recurrence.step(this.#ring, this.#at, low);
    this.#at += this.#limbs;
    if (this.#at === this.#ring.length) this.#at = 0;
    return output;
  }

  /** Drops the second half of an output whose first half has been used. */
  #align(): void {
    if (this.halfUsed) this.nextWord();
  }

  nextScaled(): number {
    this.#align();
    return this.#step();
  }

  nextNative(): bigint {
    const high = this.nextScaled();
    return this.#toNative(high, low[0]);
  }

  #toNative(high: number, lowLimb: number): bigint {
    const both = (BigInt(high >>> 0) << 32n) | BigInt(lowLimb >>> 0);
    return both >> BigInt(64 - this.recurrence.wordBits);
  }

  nextWord(): number {
    const { recurrence } = this;
    if (recurrence.wordBits < 64) return packWord(this, recurrence.wordBits);
    this.halfUsed = !this.halfUsed;
    if (!this.halfUsed) {
      this.#step();
      return low[0];
    }
    // The position stays on an output until both halves are used, so that jumps and draws commute.
    const ring = this.#ring;
    const at = this.#at;
    const first = ring[at];
    const second = ring[at + 1];
    const high = recurrence.step(ring, at, low);
    ring[at] = first;
    ring[at + 1] = second;
    return high;
  }

  /** Writes all limbs of the next `steps` outputs to the workspace. */
  #writeLimbs(steps: number): void {
    const words = workspace();
    const ring = this.#ring;
    const total = steps * this.#limbs;
    const vector = 8 * total >= ring.length && this.recurrence.vector();
    let done = 0;
    if (vector) {
      done = total & -4;
      this.copyWindow(words);
      vector(done);
      ring.set(words.subarray(done, done + ring.length));
      this.#at = 0;
    }
    while (done < total) {
      words[done++] = this.#step();
      if (this.#limbs > 1) words[done++] = low[0];
    }
  }

  writeScaled(count: number): void {
    this.#align();
    this.#writeLimbs(count);
    const words = workspace();
    if (this.#limbs > 1) for (let i = 0; i < count; i++) words[i] = words[2 * i];
  }

  writeWords(count: number): void {
    const { wordBits } = this.recurrence;
    if (wordBits < 64) {
      writePackedWords(this, wordBits, count);
      return;
    }
    const words = workspace();
    const skipped = Number(this.halfUsed);
    const end = skipped + count;
    this.#writeLimbs(end >> 1);
    this.halfUsed = false;
    if (end & 1) words[end - 1] = this.nextWord();
    if (skipped) words.copyWithin(0, 1, end);
  }

  jump(steps: bigint): void {
    const { recurrence } = this;
    if (steps < 0n) throw new RangeError(`a jump must be forwards, not ${steps}`);
    if (steps <= 16 * recurrence.length) {
      for (let left = Number(steps); left > 0; left--) this.#step();
      return;
    }
    const ring = this.#ring;
    const limbs = this.#limbs;
    let jump = lastJumps.get(recurrence);
    if (jump?.[0] !== steps) {
      const terms = exponents(squarer(recurrence.polynomial())(1n, steps.toString(2))).reverse();
      jump = [steps, terms.map((exponent) => exponent * limbs)];
      lastJumps.set(recurrence, jump);
    }
    const sequence = new Int32Array((jump[1].at(-1) ?? 0) + ring.length);
    for (let i = 0; i < sequence.length; this.#step()) {
      for (let limb = 0; limb < limbs; limb++) sequence[i++] = ring[this.#at + limb];
    }
    ring.set(sumWindows(sequence, jump[1], ring.length));
    this.#at = 0;
  }

  /** Copies the limbs of the state to the start of `target`, oldest word first. */
  copyWindow(target = allocateState(this.#ring.length)): Int32Array {
    const ring = this.#ring;
    const at = this.#at;
    target.set(at ? ring.subarray(at) : ring);
    if (at) target.set(ring.subarray(0, at), ring.length - at);
    return target;
  }

  clone(): RegisterEngine {
    const copy = new RegisterEngine(this.recurrence, this.copyWindow());
    copy.halfUsed = this.halfUsed;
    return copy;
  }

  assign(other: this): void {
    this.#ring.set(other.#ring);
    this.#at = other.#at;
    this.halfUsed = other.halfUsed;
  }

  save(): StateFields {
    const window = this.copyWindow();
    const limbs = this.#limbs;
    const words = Array.from({ length: this.recurrence.length }, (_, i) =>
      String(this.#toNative(window[i * limbs], window[i * limbs + limbs - 1])),
    );
    return { ...this.recurrence.fields, words, halfUsed: this.halfUsed };
  }
}
