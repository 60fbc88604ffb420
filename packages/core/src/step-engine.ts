import { BlockEngine } from './block-engine.js';
import type { NativeRange, StateFields } from './contract.js';
import type { CheckedDefinition, StateWords } from './definition.js';
import { type Description, OPAQUE } from './description.js';
import { packWord } from './packing.js';
import type { Scratch } from './scratch.js';

export const FORMAT = '@prng/core';

/** Without a way to leap, a jump takes every step. This many take some seconds. */
const LONGEST_WALK = 2n ** 30n;

/** Runs a step function on its state. */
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
    this.lowHalf = lowHalf;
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

  /** Steps gain nothing by being taken in bulk, and they may draw on something besides the state. */
  override get mayRunAhead(): boolean {
    return false;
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
    const output = this.nextNative();
    this.lowHalf = Number(BigInt.asUintN(32, output));
    return Number(output >> 32n);
  }

  makeScaled({ words }: Scratch, count: number): void {
    for (let i = 0; i < count; i++) words[i] = this.nextScaled();
  }

  makeWords({ words }: Scratch, count: number): void {
    for (let i = 0; i < count; i++) words[i] = this.nextWord();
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
    const fields = { format: FORMAT, generator: this.definition.name, words };
    return lowHalf === undefined ? fields : { ...fields, lowHalf };
  }

  describe(): Description {
    const { name, words, wordBits, bits, describe } = this.definition;
    // Arithmetic on bigints is several times slower again.
    const cost = Math.max(wordBits, bits) > 32 ? 64 : 8;
    return { ...OPAQUE, name, parameters: { words, wordBits, bits }, cost, ...describe?.() };
  }
}
