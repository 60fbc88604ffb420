import type { Description, NativeRange } from '@prng/core';
import {
  allocateWords,
  BlockEngine,
  makePackedWords,
  packWord,
  SCRATCH_WORDS,
  type Scratch,
  type StateFields,
} from '@prng/core/engine';
import { exponents, type Polynomial } from '../polynomials/polynomial.js';
import { sumWindows } from '../polynomials/shifts.js';
import { squarer } from '../polynomials/squaring.js';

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
   * The same on SIMD, for a window at the start of the scratch: leaves `limbs` limbs of output
   * there, a multiple of 4, and the new window after them. False if SIMD cannot be used.
   */
  extend?(scratch: Scratch, limbs: number): boolean;
  /** @deprecated It is not called. Give {@link extend} instead. */
  vector?(): ((limbs: number) => void) | undefined;
  /** What it can say of itself beyond its polynomial. */
  describe?(): Description;
}

const low = /* @__PURE__ */ new Int32Array(1);

/** Kept per recurrence, since streams are split by repeating one jump. */
const lastJumps = /* @__PURE__ */ new WeakMap<
  WordRecurrence,
  { steps: bigint; starts: number[] }
>();

/** Runs a {@link WordRecurrence}. */
export class RegisterEngine extends BlockEngine {
  readonly recurrence: WordRecurrence;
  private readonly ring: Int32Array;
  private readonly limbs: number = 1;
  private at = 0;
  /** A 64-bit output makes two words. This is set while the second is still to come. */
  halfUsed = false;

  /** Takes over `window`, which holds the limbs of n words. */
  constructor(recurrence: WordRecurrence, window: Int32Array) {
    super();
    this.recurrence = recurrence;
    this.ring = window;
    this.limbs = window.length / recurrence.length;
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

  private step(): number {
    const output = this.recurrence.step(this.ring, this.at, low);
    this.at += this.limbs;
    if (this.at === this.ring.length) this.at = 0;
    return output;
  }

  /** Drops the second half of an output whose first half has been used. */
  private align(): void {
    if (this.halfUsed) this.nextWord();
  }

  nextScaled(): number {
    this.align();
    return this.step();
  }

  nextNative(): bigint {
    const high = this.nextScaled();
    return this.toNative(high, low[0]);
  }

  private toNative(high: number, lowLimb: number): bigint {
    const both = (BigInt(high >>> 0) << 32n) | BigInt(lowLimb >>> 0);
    return both >> BigInt(64 - this.recurrence.wordBits);
  }

  nextWord(): number {
    const { recurrence } = this;
    if (recurrence.wordBits < 64) return packWord(this, recurrence.wordBits);
    this.halfUsed = !this.halfUsed;
    if (!this.halfUsed) {
      this.step();
      return low[0];
    }
    // The position stays on an output until both halves are used, so that jumps and draws commute.
    const ring = this.ring;
    const at = this.at;
    const first = ring[at];
    const second = ring[at + 1];
    const high = recurrence.step(ring, at, low);
    ring[at] = first;
    ring[at + 1] = second;
    return high;
  }

  /** Puts all limbs of the next `steps` outputs at the start of the scratch. */
  private makeLimbs(scratch: Scratch, steps: number): void {
    const { words } = scratch;
    const { ring, recurrence } = this;
    const total = steps * this.limbs;
    let done = 0;
    // A kernel repays copying the window in and out once it makes an eighth as much.
    if (recurrence.extend && 8 * total >= ring.length && ring.length <= SCRATCH_WORDS) {
      const inVectors = total - (total % 4);
      this.copyWindow(words);
      if (recurrence.extend(scratch, inVectors)) {
        done = inVectors;
        ring.set(words.subarray(done, done + ring.length));
        this.at = 0;
      }
    }
    while (done < total) {
      words[done++] = this.step();
      if (this.limbs > 1) words[done++] = low[0];
    }
  }

  makeScaled(scratch: Scratch, count: number): void {
    this.align();
    this.makeLimbs(scratch, count);
    const { words } = scratch;
    if (this.limbs > 1) for (let i = 0; i < count; i++) words[i] = words[2 * i];
  }

  makeWords(scratch: Scratch, count: number): void {
    const { wordBits } = this.recurrence;
    if (wordBits < 64) {
      makePackedWords(this, wordBits, scratch, count);
      return;
    }
    const { words } = scratch;
    const skipped = Number(this.halfUsed);
    const end = skipped + count;
    this.makeLimbs(scratch, end >> 1);
    this.halfUsed = false;
    if (end & 1) words[end - 1] = this.nextWord();
    if (skipped) words.copyWithin(0, 1, end);
  }

  jump(steps: bigint): void {
    const { recurrence } = this;
    if (steps < 0n) throw new RangeError(`a jump must be forwards, not ${steps}`);
    // A short way is quicker walked than worked out.
    if (steps <= 16 * recurrence.length) {
      for (let left = Number(steps); left > 0; left--) this.step();
      return;
    }
    const ring = this.ring;
    const limbs = this.limbs;
    let jump = lastJumps.get(recurrence);
    if (jump?.steps !== steps) {
      // If x^steps is the sum of x^e, the window then is the sum of those e steps from now.
      const terms = exponents(squarer(recurrence.polynomial())(1n, steps.toString(2))).reverse();
      jump = { steps, starts: terms.map((exponent) => exponent * limbs) };
      lastJumps.set(recurrence, jump);
    }
    const sequence = new Int32Array((jump.starts.at(-1) ?? 0) + ring.length);
    for (let i = 0; i < sequence.length; this.step()) {
      for (let limb = 0; limb < limbs; limb++) sequence[i++] = ring[this.at + limb];
    }
    ring.set(sumWindows(sequence, jump.starts, ring.length));
    this.at = 0;
  }

  /** Copies the limbs of the state to the start of `target`, oldest word first. */
  copyWindow(target = allocateWords(this.ring.length)): Int32Array {
    const ring = this.ring;
    const at = this.at;
    target.set(at ? ring.subarray(at) : ring);
    if (at) target.set(ring.subarray(0, at), ring.length - at);
    return target;
  }

  clone(): RegisterEngine {
    const copy = new RegisterEngine(this.recurrence, allocateWords(this.ring.length));
    copy.assign(this as RegisterEngine);
    return copy;
  }

  assign(other: this): void {
    this.ring.set(other.ring);
    this.at = other.at;
    this.halfUsed = other.halfUsed;
  }

  describe(): Description {
    const { recurrence } = this;
    if (recurrence.describe) return recurrence.describe();
    const transition = { kind: 'linear', polynomial: recurrence.polynomial() } as const;
    return { parameters: {}, transition, output: { kind: 'linear' }, cost: 8 };
  }

  save(): StateFields {
    const window = this.copyWindow();
    const limbs = this.limbs;
    const words = Array.from({ length: this.recurrence.length }, (_, i) =>
      String(this.toNative(window[i * limbs], window[i * limbs + limbs - 1])),
    );
    return { ...this.recurrence.fields, words, halfUsed: this.halfUsed };
  }
}
