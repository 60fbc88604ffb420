import type { Description, NativeRange } from '@prng/core';
import { BlockEngine, SCRATCH_WORDS, type Scratch, type StateFields } from '@prng/core/engine';
import { powMod } from '@prng/gf2/algebra';
import { binary } from '../generated/dsfmt.js';
import { FORMAT } from '../recurrence.js';
import { MANTISSA, MASK, STATE_LIMBS, step, WINDOW_LIMBS } from './recurrence.js';
import { applyPolynomial, polynomials } from './theory.js';

export const NAME = 'dsfmt19937';

export const PARAMETERS = /* @__PURE__ */ Object.freeze({ exponent: 19937 });

type Kernels = Record<
  'floats' | 'words',
  (steps: number, to: number, extras: number, one: number) => void
>;

// Where the kernel finds the window, and the lung and the mask: beyond all that it makes.
const WINDOW_AT = 8;
const EXTRAS_AT = SCRATCH_WORDS / 2;

/** A kernel repays copying the window in and out from so many steps. */
const FEWEST_KERNEL_STEPS = 24;

/** Up to so many outputs, a jump is quicker walked than worked out. */
const LONGEST_WALK = 100_000n;

/** Kept, since streams are split by repeating one jump. */
let lastJump: { steps: bigint; remainder: bigint } | undefined;

/** An output is the 52 bits of a double's mantissa. A word is its top 32, and a float all of them. */
export class DsfmtEngine extends BlockEngine {
  /** The window as a ring, and the lung. */
  private readonly state: Int32Array;
  /** The limb of the next output. If that is the first of its vector, the vector is still to be made. */
  private at = 0;

  /** Takes over `state`. With `halfUsed`, the second double of its newest vector is still to come. */
  constructor(state: Int32Array, halfUsed = false) {
    super();
    this.state = state;
    this.at = halfUsed ? WINDOW_LIMBS - 2 : 0;
  }

  get range(): NativeRange {
    return { min: 0n, max: (1n << 52n) - 1n };
  }

  /** It is a multiple of 2^19937 - 1, and which one depends on the state. */
  get period(): undefined {
    return undefined;
  }

  /** It is not used, since the floats are not made of words. */
  get floatSplit(): number {
    return 32;
  }

  override get mayRunAhead(): boolean {
    return false;
  }

  private get isMidVector(): boolean {
    return this.at % 4 !== 0;
  }

  /** Moves on by an output, and gives its low limb's place. */
  private nextPlace(): number {
    const { at } = this;
    if ((at & 2) === 0) step(this.state, at);
    this.at = at + 2 === WINDOW_LIMBS ? 0 : at + 2;
    return at;
  }

  nextFloat(): number {
    const at = this.nextPlace();
    return ((this.state[at + 1] & MANTISSA) * 2 ** 32 + (this.state[at] >>> 0)) / 2 ** 52;
  }

  nextNative(): bigint {
    return BigInt(this.nextFloat() * 2 ** 52);
  }

  nextWord(): number {
    const at = this.nextPlace();
    return (this.state[at + 1] << 12) | (this.state[at] >>> 20);
  }

  nextScaled(): number {
    return this.nextWord();
  }

  /** A copy of the state, with its oldest vector first. */
  private inOrder(): Int32Array {
    const { state } = this;
    const oldest = this.isMidVector ? this.at + 2 : this.at;
    const copy = state.slice();
    copy.copyWithin(0, oldest, WINDOW_LIMBS);
    copy.set(state.subarray(0, oldest), WINDOW_LIMBS - oldest);
    return copy;
  }

  /** Fills `target`, at the start of the scratch, with what `next` gives. The kernel makes eight at a time. */
  private make(
    scratch: Scratch,
    kind: keyof Kernels,
    target: Float64Array | Int32Array,
    next: () => number,
  ): void {
    const { words } = scratch;
    const { state } = this;
    let done = 0;
    if (this.isMidVector && target.length > 0) target[done++] = next();
    const steps = 4 * ((target.length - done) >> 3);
    const kernel = steps < FEWEST_KERNEL_STEPS ? undefined : scratch.kernel<Kernels>(binary);
    if (kernel) {
      words.set(this.at === 0 ? state : this.inOrder(), WINDOW_AT);
      for (let limb = 0; limb < 4; limb++) {
        words[EXTRAS_AT + limb] = state[WINDOW_LIMBS + limb];
        words[EXTRAS_AT + 4 + limb] = MASK[limb];
      }
      kernel[kind](steps, done * target.BYTES_PER_ELEMENT, 4 * EXTRAS_AT, 1);
      const window = WINDOW_AT + 4 * steps;
      state.set(words.subarray(window, window + STATE_LIMBS));
      this.at = 0;
      done += 2 * steps;
    }
    while (done < target.length) target[done++] = next();
  }

  override makeFloats(scratch: Scratch, count: number): Float64Array {
    const floats = scratch.firstFloats(count);
    this.make(scratch, 'floats', floats, () => this.nextFloat());
    return floats;
  }

  makeWords(scratch: Scratch, count: number): void {
    this.make(scratch, 'words', scratch.first(count), () => this.nextWord());
  }

  makeScaled(scratch: Scratch, count: number): void {
    this.makeWords(scratch, count);
  }

  jump(outputs: bigint): void {
    if (outputs < 0n) throw new RangeError(`a jump must be forwards, not ${outputs}`);
    if (outputs <= LONGEST_WALK) {
      for (let left = Number(outputs); left > 0; left--) this.nextPlace();
      return;
    }
    const steps = outputs / 2n;
    if (lastJump?.steps !== steps) {
      lastJump = { steps, remainder: powMod(2n, steps, polynomials().polynomial) };
    }
    this.assign(
      new DsfmtEngine(applyPolynomial(lastJump.remainder, this.inOrder()), this.isMidVector),
    );
    if (outputs % 2n === 1n) this.nextPlace();
  }

  clone(): DsfmtEngine {
    return new DsfmtEngine(this.inOrder(), this.isMidVector);
  }

  assign(other: DsfmtEngine): void {
    this.state.set(other.state);
    this.at = other.at;
  }

  save(): StateFields {
    const words = Array.from(new BigUint64Array(this.inOrder().buffer), String);
    return { format: FORMAT, generator: NAME, words, halfUsed: this.isMidVector };
  }

  describe(): Description {
    return {
      name: NAME,
      parameters: PARAMETERS,
      transition: { kind: 'affine', ...polynomials(), outputs: 2 },
      output: { kind: 'linear' },
      cost: 1,
    };
  }
}
