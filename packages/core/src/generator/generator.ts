import { kindOf } from '../arguments/array-kinds.js';
import { toBigInt } from '../arguments/whole-numbers.js';
import type {
  Engine,
  Integer,
  NativeRange,
  RandomSource,
  SavedState,
  Seed,
} from '../contract/contract.js';
import { type Description, OPAQUE } from '../contract/description.js';
import { type BlockEngine, isBlockEngine } from '../engines/block-engine.js';
import { fillWithWords } from '../engines/filling.js';
import { requireLittleEndian } from '../kernels/byte-order.js';
import { fillByBlocks } from '../kernels/copying.js';
import { toFloat } from '../kernels/floats.js';
import { withScratch } from '../kernels/scratch.js';
import { type Drawer, drawSingly } from './drawing-ahead.js';
import { sealState } from './saved-state.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** Below this length, a fill is quicker draw by draw. */
export const SHORT_FILL = 48;

/**
 * One stream of numbers, which calls, fills, jumps, clones and saves all describe. Every family
 * uses this one class around its own engine, so call sites stay monomorphic and are inlined.
 * No generator here is fit for secrets.
 */
export class RandomGenerator implements RandomSource {
  /** The seed given or chosen. It is `undefined` if the state was restored or given in words. */
  readonly seed: Seed | undefined;
  /** The function that made it of that seed, and can make its like of others. */
  readonly factory: ((seed: Integer) => RandomGenerator) | undefined;

  // The fields below are ordinary ones, so that a Proxy can reach them and `toEqual` can see them.
  // They are left out of the published types.

  /** @internal It stands at the end of the block, if there is one. */
  readonly source: Engine;
  /** @internal Only declared, since V8 compiles in the value of a field that is written just once. */
  declare readonly floatSplit: number;
  /** @internal */
  block: Int32Array = NO_WORDS;
  /** @internal The next word of the block. */
  cursor = 0;
  /** @internal The engine as it was at the start of the block. */
  blockStart: Engine | undefined;
  /** @internal The single draws since the block was last sized, or given up. */
  draws = 0;
  /**
   * @internal Gives the next word when the block has none. V8 does not inline it through
   * `Reflect.apply`. If it did, `nextUint32` would be too large to inline in a caller that is compiled
   * after it, and that caller would stay four times slower.
   */
  draw: (this: Drawer) => number = drawSingly;

  constructor(engine: Engine, seed?: Seed, factory?: RandomGenerator['factory']) {
    requireLittleEndian();
    this.seed = seed;
    this.factory = factory;
    this.source = engine;
    this.floatSplit = engine.floatSplit;
  }

  /** 32 uniform bits, as an integer in [0, 2^32), whatever the native width. */
  nextUint32(): number {
    const { block, cursor } = this;
    if (cursor >= block.length) return Reflect.apply(this.draw, this, []) >>> 0;
    this.cursor = cursor + 1;
    return block[cursor] >>> 0;
  }

  /** A float in [0, 1) with 53 random bits, made of two words, unless the generator has floats of its own. It is never 1. */
  nextFloat(): number {
    const { block, cursor } = this;
    if (cursor + 2 > block.length) {
      const own = this.source.nextFloat?.();
      return own ?? toFloat(this.nextUint32(), this.nextUint32(), this.floatSplit);
    }
    this.cursor = cursor + 2;
    return toFloat(block[cursor], block[cursor + 1], this.floatSplit);
  }

  /** The generator's own next output, within {@link range}. */
  nextNative(): bigint {
    return this.rewind().nextNative();
  }

  /** The least and greatest native output. */
  get range(): NativeRange {
    return this.source.range;
  }

  /** The period in native outputs, where the generator knows it without a proof of yours. */
  get period(): bigint | undefined {
    return this.source.period;
  }

  /** Fills `target` with what repeated calls of `nextUint32` or `nextFloat` give. */
  fill<Target extends Uint32Array | Float64Array>(target: Target): Target {
    const floats = kindOf(target) === 'Float64Array';
    if (!floats && kindOf(target) !== 'Uint32Array') {
      throw new TypeError('fill takes a Uint32Array or Float64Array');
    }
    const engine = this.source;
    if (target.length < SHORT_FILL || !isBlockEngine(engine)) {
      for (let i = 0; i < target.length; i++) {
        target[i] = floats ? this.nextFloat() : this.nextUint32();
      }
      return target;
    }
    this.rewind();
    if (floats) fillByBlocks(target, (scratch, count) => engine.makeFloats(scratch, count));
    else fillWithWords(engine, target as Uint32Array);
    return target;
  }

  /**
   * Fills `target` with one native output each, as floor(2^32 x / modulus). This is the papers'
   * sequence of fractions; a narrow generator leaves the low bits without randomness.
   */
  fillScaled(target: Uint32Array): Uint32Array {
    if (kindOf(target) !== 'Uint32Array') throw new TypeError('fillScaled takes a Uint32Array');
    const engine = this.rewind();
    if (isBlockEngine(engine)) fillWithWords(engine, target, engine.makeScaled);
    else for (let i = 0; i < target.length; i++) target[i] = engine.nextScaled();
    return target;
  }

  /** Moves on by `steps` native outputs, in time logarithmic in the distance. */
  jump(steps: Integer): this {
    const distance = toBigInt(steps, 'a jump');
    const { period } = this;
    // Whole periods change nothing.
    this.rewind().jump(period && distance > period ? distance % period : distance);
    return this;
  }

  /** An independent copy that continues with the same numbers. */
  clone(): RandomGenerator {
    const copy = new RandomGenerator(this.source.clone(), this.seed, this.factory);
    copy.draws = this.draws;
    copy.draw = this.draw;
    if (this.blockStart) {
      copy.block = this.block.slice();
      copy.cursor = this.cursor;
      copy.blockStart = this.blockStart.clone();
    }
    return copy;
  }

  /** The tagged, versioned state, which the generator's package can `restore`. */
  toJSON(): SavedState {
    return sealState(this.present().save());
  }

  /** What kind of generator this is, and where it stands, as plain data. */
  describe(): Description {
    const engine = this.present();
    return isBlockEngine(engine) ? engine.describe() : OPAQUE;
  }

  /**
   * The family's engine at the stream's position. Do not keep it across draws.
   * @deprecated Use {@link describe} and {@link period}.
   */
  get engine(): Engine {
    if (!this.blockStart) return this.source;
    // The engine has run ahead. Reading it looks at a copy, and only calling it brings it back.
    return new Proxy(this.source, {
      get: (engine, key) => {
        const member = Reflect.get(this.present(), key);
        if (typeof member !== 'function') return member;
        return (...args: unknown[]) => {
          this.rewind();
          return member.apply(engine, args);
        };
      },
    });
  }

  /** @internal The engine at the stream's position, or a copy of it, for reading only. */
  present(): Engine {
    if (!this.blockStart) return this.source;
    const engine = this.blockStart.clone() as BlockEngine;
    withScratch((scratch) => engine.makeWords(scratch, this.cursor));
    return engine;
  }

  /** @internal Gives up the block, and brings the engine back to the stream's position. */
  rewind(): Engine {
    if (this.blockStart) {
      this.source.assign(this.present());
      this.block = NO_WORDS;
      this.cursor = 0;
      this.blockStart = undefined;
      this.draws = 0;
      this.draw = drawSingly;
    }
    return this.source;
  }
}
