import type { RandomGenerator, Seed } from '@prng/core';
import type {
  BatteryResult,
  LinesRead,
  RangeOptions,
  RunOptions,
  Stream,
  Trial,
} from '@prng/tests';
import type { Draws } from '../code/draws.js';
import type { CodeOptions } from '../code/start.js';
import type { Inspected } from '../inspection/inspected.js';

/**
 * What can be judged: a name or a description; a generator; code of your own, as a function, a class,
 * an object or a whole module; an array; values or chunks of them as they arrive; or a file from
 * `readNumbers` in `@prng/input`.
 */
export type Source = string | object;

export type Guard = <Result>(calls: () => Result) => Result;

/** How to take a source. `range` and `bits` are for all but our own generators, which know theirs. */
export interface SourceOptions extends CodeOptions, RangeOptions {
  /** The data is a table of values and how often each came: a file, a `Map`, an object, or pairs. */
  counts?: boolean;
  /** What to call it. */
  name?: string;
  /**
   * Makes each short run of calls into the source's code. No thread can stop a call of its own that
   * never returns, but with this another thread can see that one is stuck.
   */
  guard?: Guard;
}

export type OpenOptions = SourceOptions & Omit<RunOptions, 'onProgress'>;

/** A source that has been opened. */
export interface Subject extends Inspected {
  readonly stream: Readonly<Stream>;
  /** For a source that takes a seed: starts it afresh. */
  reseed?(seed: number): RandomGenerator | Draws;
  /** For code whose streams are to be compared: starts it afresh, in whatever form it takes a seed. */
  restart?(seed: Seed): RandomGenerator | Draws;
  /** Opens some results of those starts as its own are opened. */
  streamOfResults?(results: unknown[]): Stream | Promise<Stream>;
  /** How many streams it interleaves, if that was asked for. */
  streams?: number;
  /** Whether what `reseed` starts is a generator, which gives words. */
  givesWords?: boolean;
  /** Adds to what the tests say how the source was started or read. */
  annotate(trial: Trial): BatteryResult;
  /** For a file: its format, and the sheet and column that are read, in words. */
  readAs?: string;
  /** For a file: what has become of its lines, once the tests have taken so many values. */
  read?(values: number): LinesRead;
  /** For a binary file: a sentence on its bits that never change, if it has such. */
  stuckBits?(): string | undefined;
  /** Adds to a refusal of its values where in the source they stand. */
  locate?(error: unknown): unknown;
}
