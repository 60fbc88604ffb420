import { requireLittleEndian } from './byte-order.js';
import type { Engine, Integer, NativeRange, RandomSource, SavedState, Seed } from './contract.js';
import { toFloat, wordsToFloats } from './floats.js';
import { sealState } from './saved-state.js';
import { toBigInt } from './whole-numbers.js';
import { BLOCK, workspace } from './workspace.js';

// Single draws are served from words made ahead in bulk. A generator borrows one of a few shared
// slots once it has proved busy, so that memory does not grow with the number of generators.
const SLOTS = 16;
const SLOT_WORDS = 2048;
// After many more, V8 would take the slow path for a hot one, inline it, and find `nextUint32` too
// large to inline in turn: `nextFloat` then costs four times as much.
const DRAWS_BEFORE_BORROWING = 256;
const ahead = /* @__PURE__ */ new Int32Array(SLOTS * SLOT_WORDS);
const borrowers: (RandomGenerator | undefined)[] = [];
let nextSlot = 0;

/** Below this length, a fill is quicker draw by draw. */
const SHORT_FILL = 48;

function kindOf(target: unknown): string {
  return Object(target)[Symbol.toStringTag];
}

/**
 * One stream of numbers, which calls, fills, jumps, clones and saves all describe. Every family
 * uses this one class around its own engine, so call sites stay monomorphic and are inlined.
 * No generator here is fit for secrets.
 */
export class RandomGenerator implements RandomSource {
  /** The seed given or chosen. It is `undefined` if the state was restored or given in words. */
  readonly seed: Seed | undefined;
  readonly #engine: Engine;
  readonly #floatSplit: number = 0;
  /** While a slot is borrowed: the engine as it was before the words in the slot. */
  #checkpoint: Engine | undefined;
  #cursor = 0;
  #end = 0;
  #drawsToWait = DRAWS_BEFORE_BORROWING;

  constructor(engine: Engine, seed?: Seed) {
    requireLittleEndian();
    this.seed = seed;
    this.#engine = engine;
    this.#floatSplit = engine.floatSplit;
  }

  /** 32 uniform bits, as an integer in [0, 2^32), whatever the native width. */
  nextUint32(): number {
    return (this.#cursor < this.#end ? ahead[this.#cursor++] : this.#draw()) >>> 0;
  }

  /** A float in [0, 1) with 53 random bits, made of two words. It is never 1. */
  nextFloat(): number {
    return toFloat(this.nextUint32(), this.nextUint32(), this.#floatSplit);
  }

  /** The generator's own next output, within {@link range}. */
  nextNative(): bigint {
    return this.engine.nextNative();
  }

  /** The least and greatest native output. */
  get range(): NativeRange {
    return this.#engine.range;
  }

  /** Fills `target` with what repeated calls of `nextUint32` or `nextFloat` give. */
  fill<Target extends Uint32Array | Float64Array>(target: Target): Target {
    const floats = kindOf(target) === 'Float64Array';
    if (!floats && kindOf(target) !== 'Uint32Array') {
      throw new TypeError('fill takes a Uint32Array or Float64Array');
    }
    if (target.length < SHORT_FILL) {
      for (let i = 0; i < target.length; i++)
        target[i] = floats ? this.nextFloat() : this.nextUint32();
      return target;
    }
    const { engine } = this;
    return fillInBlocks(target, floats ? BLOCK / 2 : BLOCK, (count) => {
      engine.writeWords(floats ? 2 * count : count);
      return floats ? wordsToFloats(count, this.#floatSplit) : written(count);
    });
  }

  /**
   * Fills `target` with one native output each, as floor(2^32 x / modulus). This is the papers'
   * sequence of fractions; a narrow generator leaves the low bits without randomness.
   */
  fillScaled(target: Uint32Array): Uint32Array {
    if (kindOf(target) !== 'Uint32Array') throw new TypeError('fillScaled takes a Uint32Array');
    return fillInBlocks(target, BLOCK, (count) => {
      this.engine.writeScaled(count);
      return written(count);
    });
  }

  /** Moves on by `steps` native outputs, in time logarithmic in the distance. */
  jump(steps: Integer): this {
    const distance = toBigInt(steps, 'a jump');
    const { engine } = this;
    // Whole periods change nothing.
    engine.jump(engine.period && distance > engine.period ? distance % engine.period : distance);
    return this;
  }

  /** An independent copy that continues with the same numbers. */
  clone(): RandomGenerator {
    return new RandomGenerator(this.engine.clone(), this.seed);
  }

  /** The tagged, versioned state, which the generator's package can `restore`. */
  toJSON(): SavedState {
    return sealState(this.engine.save());
  }

  /** The family's engine at the stream's position, for analyses. Do not keep it across draws. */
  get engine(): Engine {
    if (this.#checkpoint) {
      const start = this.#end - SLOT_WORDS;
      this.#engine.assign(this.#checkpoint);
      this.#engine.writeWords(this.#cursor - start);
      borrowers[start / SLOT_WORDS] = this.#checkpoint = undefined;
      this.#cursor = this.#end = 0;
      // Waiting a slot's length keeps the words made in vain below the words used.
      this.#drawsToWait = SLOT_WORDS;
    }
    return this.#engine;
  }

  #draw(): number {
    const engine = this.#engine;
    if (this.#checkpoint) {
      this.#checkpoint.assign(engine);
    } else {
      if (this.#drawsToWait--) return engine.nextWord() | 0;
      nextSlot = (nextSlot + 1) % SLOTS;
      // Asking for the engine makes the slot's last borrower give it back.
      void borrowers[nextSlot]?.engine;
      borrowers[nextSlot] = this;
      this.#end = (nextSlot + 1) * SLOT_WORDS;
      this.#checkpoint = engine.clone();
    }
    engine.writeWords(SLOT_WORDS);
    this.#cursor = this.#end - SLOT_WORDS;
    ahead.set(written(SLOT_WORDS), this.#cursor);
    return ahead[this.#cursor++];
  }
}

function fillInBlocks<Target extends Uint32Array | Float64Array>(
  target: Target,
  most: number,
  next: (count: number) => ArrayLike<number>,
): Target {
  for (let at = 0; at < target.length; at += most)
    target.set(next(Math.min(most, target.length - at)), at);
  return target;
}

let lastWritten: Int32Array | undefined;

/** The first `count` words of the workspace. A view costs as much as 200 words, so it is kept. */
function written(count: number): Int32Array {
  if (lastWritten?.length !== count) lastWritten = workspace().subarray(0, count);
  return lastWritten;
}
