// What makes a whole generator of a stream. The position stays in the stream, and an engine of
// xoshiro128pp is put there for each fill, jump or description.
import type { Description, NativeRange } from '@prng/core';
import { BlockEngine, type Scratch, type StateFields } from '@prng/core/engine';
import type { StepEngine } from '@prng/core/internal';
import { xoshiro128pp } from '@prng/xorshift';
import { Stream } from './stream.js';

let worker: StepEngine | undefined;

export class StreamEngine extends BlockEngine {
  readonly stream: Stream;

  constructor(stream: Stream) {
    super();
    this.stream = stream;
  }

  /** Lends `work` an engine at the stream's position, and moves the stream to where it ends. */
  private withEngine<Result>(work: (engine: StepEngine) => Result): Result {
    worker ??= xoshiro128pp(0).engine as StepEngine;
    const state = worker.state as Uint32Array;
    state.set(this.stream.words());
    const result = work(worker);
    Object.assign(this.stream, new Stream(state));
    return result;
  }

  get range(): NativeRange {
    return this.withEngine((engine) => engine.range);
  }

  get period(): bigint | undefined {
    return this.withEngine((engine) => engine.period);
  }

  get floatSplit(): number {
    return 27;
  }

  /** The methods of `Random` draw from the stream too, and would pass over the words made ahead. */
  override get mayRunAhead(): boolean {
    return false;
  }

  nextNative(): bigint {
    return BigInt(this.stream.nextUint32());
  }

  nextScaled(): number {
    return this.nextWord();
  }

  nextWord(): number {
    return this.stream.nextUint32() | 0;
  }

  makeScaled(scratch: Scratch, count: number): void {
    this.makeWords(scratch, count);
  }

  makeWords(scratch: Scratch, count: number): void {
    this.withEngine((engine) => engine.makeWords(scratch, count));
  }

  jump(steps: bigint): void {
    this.withEngine((engine) => engine.jump(steps));
  }

  /** A copy shares no stream, and so is an ordinary engine. */
  clone(): BlockEngine {
    return this.withEngine((engine) => engine.clone());
  }

  assign(other: BlockEngine): void {
    this.withEngine((engine) => engine.assign(other.clone() as StepEngine));
  }

  save(): StateFields {
    return this.withEngine((engine) => engine.save());
  }

  describe(): Description {
    return this.withEngine((engine) => engine.describe());
  }
}
