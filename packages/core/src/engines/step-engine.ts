import type { NativeRange, StateFields } from '../contract/contract.js';
import { type Description, OPAQUE } from '../contract/description.js';
import { BLOCK, type Scratch } from '../kernels/scratch.js';
import { BlockEngine } from './block-engine.js';
import type { CheckedDefinition, StateWords } from './definition.js';
import { packWord } from './packing.js';

/** Where in the scratch a kernel finds the state: beyond the most words that it is asked for. */
const STATE_AT = 4 * BLOCK;

type Kernels = Record<string, (count: number, state: number, ...constants: number[]) => void>;

/** Without a way to leap, a jump takes every step. This many take some seconds. */
const LONGEST_WALK = 2n ** 30n;

/** An output is split by storing it here, which is many times as fast as shifts and `Number`. */
const wideWord = /* @__PURE__ */ new BigUint64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(wideWord.buffer))();

// A view of the state's buffer would be simpler, but costs as much to make as a short block does.

function storeState(state: StateWords, memory: Int32Array): void {
  for (let i = 0, at = STATE_AT; i < state.length; i++) {
    if (state.BYTES_PER_ELEMENT === 4) {
      memory[at++] = state[i] as number;
    } else {
      wideWord[0] = state[i] as bigint;
      memory[at++] = halves[0];
      memory[at++] = halves[1];
    }
  }
}

function loadState(state: StateWords, memory: Int32Array): void {
  for (let i = 0, at = STATE_AT; i < state.length; i++) {
    if (state.BYTES_PER_ELEMENT === 4) {
      state[i] = memory[at++];
    } else {
      halves[0] = memory[at++];
      halves[1] = memory[at++];
      state[i] = wideWord[0];
    }
  }
}

/**
 * Runs a step function on its state.
 * @internal
 */
export class StepEngine extends BlockEngine {
  readonly definition: CheckedDefinition;
  readonly state: StateWords;
  /** A 64-bit output makes two words. This is the second, until it is drawn. */
  lowHalf: number | undefined;

  /** Takes over `state`. */
  constructor(definition: CheckedDefinition, state: StateWords, lowHalf?: number) {
    super();
    this.definition = definition;
    this.state = state;
    this.lowHalf = lowHalf && lowHalf | 0;
  }

  get range(): NativeRange {
    return { min: 0n, max: (1n << BigInt(this.definition.bits)) - 1n };
  }

  get period(): bigint | undefined {
    return this.definition.period?.();
  }

  /** 27 and 26 bits of two words, as the Mersenne Twister has it, or the top 53 of one output. */
  get floatSplit(): number {
    return this.definition.bits === 64 ? 32 : 27;
  }

  /** Without a kernel, steps gain nothing by being taken in bulk, and may draw on more than the state. */
  override get mayRunAhead(): boolean {
    return this.definition.kernel !== undefined;
  }

  /** Takes a step. Throws unless it gives a number of the promised kind. */
  private output(): number | bigint {
    const { bits, name } = this.definition;
    const output = this.definition.step(this.state);
    if (bits > 32 ? typeof output === 'bigint' : Number.isInteger(output)) return output;
    const due = bits > 32 ? 'a bigint' : 'an integer';
    throw new RangeError(`the step of ${name} must return ${due} of ${bits} bits, not ${output}`);
  }

  nextNative(): bigint {
    this.lowHalf = undefined;
    return BigInt.asUintN(this.definition.bits, BigInt(this.output()));
  }

  nextScaled(): number {
    const { bits } = this.definition;
    if (bits <= 32) return (this.output() as number) << (32 - bits);
    return Number(this.nextNative() >> BigInt(bits - 32)) | 0;
  }

  nextWord(): number {
    const { lowHalf, definition } = this;
    if (definition.bits < 64) return packWord(this, definition.bits);
    this.lowHalf = undefined;
    if (lowHalf !== undefined) return lowHalf;
    wideWord[0] = this.output() as bigint;
    this.lowHalf = halves[0];
    return halves[1];
  }

  /** Has the kernel put so many outputs in the scratch. False if there is none that can run. */
  private runKernel(scratch: Scratch, outputs: number, kind: 'name' | 'floats' = 'name'): boolean {
    const { kernel } = this.definition;
    const run = kernel?.[kind] && scratch.kernel<Kernels>(kernel.binary)?.[kernel[kind]];
    if (!run) return false;
    storeState(this.state, scratch.words);
    run(outputs, 4 * STATE_AT, ...(kernel.constants ?? []));
    loadState(this.state, scratch.words);
    return true;
  }

  makeScaled(scratch: Scratch, count: number): void {
    const { words } = scratch;
    if (count > 0) this.lowHalf = undefined;
    if (!this.runKernel(scratch, count)) {
      for (let i = 0; i < count; i++) words[i] = this.nextScaled();
    } else if (this.definition.bits === 64) {
      for (let i = 0; i < count; i++) words[i] = words[2 * i];
    }
  }

  makeWords(scratch: Scratch, count: number): void {
    const { words } = scratch;
    const { lowHalf, definition } = this;
    const waiting = lowHalf === undefined ? 0 : 1;
    const outputs = definition.bits === 64 ? Math.ceil((count - waiting) / 2) : count;
    if (outputs <= 0 || !this.runKernel(scratch, outputs)) {
      for (let i = 0; i < count; i++) words[i] = this.nextWord();
      return;
    }
    if (definition.bits !== 64) return;
    if (lowHalf !== undefined) words.copyWithin(1, 0, 2 * outputs)[0] = lowHalf;
    this.lowHalf = waiting + 2 * outputs > count ? words[count] : undefined;
  }

  override makeFloats(scratch: Scratch, count: number): Float64Array {
    const isDirect = this.lowHalf === undefined && this.runKernel(scratch, count, 'floats');
    return isDirect ? scratch.firstFloats(count) : super.makeFloats(scratch, count);
  }

  jump(steps: bigint): void {
    if (steps < 0n) throw new RangeError(`a jump must be forwards, not ${steps}`);
    if (steps === 0n) return;
    // A jump keeps the place within an output, so that jumps and draws commute.
    const halfWay = this.lowHalf !== undefined;
    this.advance(halfWay ? steps - 1n : steps);
    this.lowHalf = undefined;
    if (halfWay) this.nextWord();
  }

  private advance(steps: bigint): void {
    const { definition, state } = this;
    if (definition.jump) {
      definition.jump(state, steps);
    } else if (steps <= LONGEST_WALK) {
      for (let left = Number(steps); left > 0; left--) definition.step(state);
    } else {
      throw new RangeError(
        `${definition.name} jumps by taking every step, so at most 2^30 of them, not ${steps}`,
      );
    }
  }

  clone(): StepEngine {
    return new StepEngine(this.definition, this.state.slice(), this.lowHalf);
  }

  assign(other: this): void {
    (this.state as Uint32Array).set(other.state as Uint32Array);
    this.lowHalf = other.lowHalf;
  }

  save(): StateFields {
    const words = Array.from<number | bigint, string>(this.state, String);
    const { lowHalf } = this;
    const fields = { format: this.definition.format, generator: this.definition.name, words };
    return lowHalf === undefined ? fields : { ...fields, lowHalf: lowHalf >>> 0 };
  }

  describe(): Description {
    const { name, words, wordBits, bits, kernel, describe } = this.definition;
    // Arithmetic on bigints is several times slower again.
    const ofSteps = Math.max(wordBits, bits) > 32 ? 64 : 8;
    const cost = kernel ? bits / 32 : ofSteps;
    return {
      ...OPAQUE,
      name,
      parameters: { words, wordBits, bits },
      cost,
      ...describe?.(this.state),
    };
  }
}
