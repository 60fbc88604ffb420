// L'Ecuyer, "Good Parameters and Implementations for Combined Multiple Recursive Random Number
// Generators" (1999). Two recurrences of order 3 run side by side, and an output is their difference
// modulo m1, from 1 to m1. The multipliers are so small that doubles hold every product.
import type { Description, NativeRange, Recurrence } from '@prng/core';
import { BlockEngine, SCRATCH_WORDS, type Scratch, type StateFields } from '@prng/core/engine';
import { FORMAT } from '../format.js';
import { binary } from '../generated/mrg32k3a.js';
import { leapWords } from './recurrence.js';

export const NAME = 'mrg32k3a';

const M1 = 4294967087;
const M2 = 4294944443;
const A12 = 1403580;
const A13 = -810728;
const A21 = 527612;
const A23 = -1370589;

/** The same, with the multipliers from 0 up. */
export const COMPONENTS: readonly Recurrence[] = /* @__PURE__ */ (() =>
  [
    { a: [0, A12, M1 + A13].map(BigInt), m: BigInt(M1) },
    { a: [A21, 0, M2 + A23].map(BigInt), m: BigInt(M2) },
  ].map((component) => Object.freeze(component)))();

/** (m1^3 - 1) (m2^3 - 1) / 2. */
export const PERIOD = 3138500310241109354368945108483880589370355473753018713806n;

/** The paper multiplies by this 1 / (m1 + 1), which may round otherwise than a division does. */
const UNIT = 2.328306549295728e-10;

interface CombinedKernel {
  floats(rounds: number, state: number, scale: number): void;
}

/** The steps of each of the kernel's two lanes in a round. */
const LANE = 255;

/** In bytes: beyond all that the kernel writes. */
const STATE_AT = 2 * SCRATCH_WORDS;

let constants: Float64Array | undefined;

/** What the kernel finds after the state: each component's matrix for LANE steps, and the parameters. */
function kernelConstants(): Float64Array {
  const places = [0, 1, 2];
  const matrixOf = (component: Recurrence) => {
    const unit = (column: number) => places.map((place) => BigInt(place === column));
    const columns = places.map((column) => leapWords(component, unit(column), BigInt(LANE)));
    return places.flatMap((row) => columns.map((column) => Number(column[row])));
  };
  constants ??= Float64Array.of(
    ...COMPONENTS.flatMap(matrixOf),
    A12,
    A13,
    A21,
    A23,
    M1,
    M2,
    1 / M1,
    1 / M2,
  );
  return constants;
}

/** The quotient is below 2^21, so its rounding cannot carry it to a whole number that it is short of. */
const residue = (x: number, m: number) => x - m * Math.floor(x / m);

/** floor(2^32 z / (m1 + 1)), where 2^32 is m1 + 1 + 208. */
const scaled = (z: number) => (z + Math.floor((208 * z) / (M1 + 1))) | 0;

export class CombinedEngine extends BlockEngine {
  /** The last three values of the first recurrence, the oldest first, and then those of the second. */
  readonly state: Float64Array;

  constructor(words: ArrayLike<number | bigint>) {
    super();
    this.state = Float64Array.from(words, Number);
  }

  get range(): NativeRange {
    return { min: 1n, max: BigInt(M1) };
  }

  get period(): bigint {
    return PERIOD;
  }

  /** It is not used, since the floats are not made of words. */
  get floatSplit(): number {
    return 32;
  }

  override get mayRunAhead(): boolean {
    return false;
  }

  private step(): number {
    const s = this.state;
    const x = residue(A12 * s[1] + A13 * s[0], M1);
    const y = residue(A21 * s[5] + A23 * s[3], M2);
    s[0] = s[1];
    s[1] = s[2];
    s[2] = x;
    s[3] = s[4];
    s[4] = s[5];
    s[5] = y;
    // A number, since a branch could not be predicted.
    return x - y + M1 * Number(x <= y);
  }

  nextFloat(): number {
    return this.step() * UNIT;
  }

  nextNative(): bigint {
    return BigInt(this.step());
  }

  nextScaled(): number {
    return scaled(this.step());
  }

  nextWord(): number {
    return this.nextScaled();
  }

  /** Gives so many outputs, times `scale`, at the start of the scratch. */
  private make(scratch: Scratch, count: number, scale: number): Float64Array {
    const outputs = scratch.firstFloats(count);
    const kernel = count < 2 * LANE ? undefined : scratch.kernel<CombinedKernel>(binary);
    const rounds = kernel ? Math.floor(count / (2 * LANE)) : 0;
    if (kernel) {
      const { state } = this;
      const memory = new Float64Array(scratch.words.buffer, STATE_AT);
      memory.set(state);
      memory.set(kernelConstants(), state.length);
      kernel.floats(rounds, STATE_AT, scale);
      for (let i = 0; i < state.length; i++) state[i] = memory[i];
    }
    for (let i = 2 * LANE * rounds; i < count; i++) outputs[i] = this.step() * scale;
    return outputs;
  }

  override makeFloats(scratch: Scratch, count: number): Float64Array {
    return this.make(scratch, count, UNIT);
  }

  makeScaled(scratch: Scratch, count: number): void {
    const outputs = this.make(scratch, count, 1);
    const { words } = scratch;
    for (let i = 0; i < count; i++) words[i] = scaled(outputs[i]);
  }

  makeWords(scratch: Scratch, count: number): void {
    this.makeScaled(scratch, count);
  }

  private get components(): (Recurrence & { state: bigint[] })[] {
    const words = Array.from(this.state, BigInt);
    return COMPONENTS.map((component, i) => ({
      ...component,
      state: words.slice(3 * i, 3 * i + 3),
    }));
  }

  jump(steps: bigint): void {
    const words = this.components.flatMap((component) =>
      leapWords(component, component.state, steps),
    );
    this.state.set(words.map(Number));
  }

  clone(): CombinedEngine {
    return new CombinedEngine(this.state);
  }

  assign(other: this): void {
    this.state.set(other.state);
  }

  save(): StateFields {
    return { format: FORMAT, generator: NAME, words: Array.from(this.state, String) };
  }

  describe(): Description {
    return {
      name: NAME,
      parameters: { components: COMPONENTS },
      transition: { kind: 'recursive', components: this.components },
      output: { kind: 'state' },
      cost: 2,
    };
  }
}
