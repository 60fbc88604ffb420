/** A whole number: a `bigint`, or a `number` that is a safe integer. */
export type Integer = number | bigint;

/** A non-negative integer, or any string. */
export type Seed = Integer | string;

/** The least and the greatest native output, both included. */
export interface NativeRange {
  readonly min: bigint;
  readonly max: bigint;
}

/** All that sampling needs of a generator. */
export interface RandomSource {
  /** 32 uniform bits, as an integer in [0, 2^32). */
  nextUint32(): number;
  /** A float in [0, 1), as a rule with 53 random bits. */
  nextFloat(): number;
}

/** The flat record of a generator's parameters and position, under its package's tag. */
export interface StateFields {
  readonly format: string;
  readonly [field: string]: string | number | boolean | readonly string[] | undefined;
}

/** A generator as plain data, fit for JSON and `postMessage`. Its package restores it. */
export interface SavedState extends StateFields {
  readonly version: number;
  readonly checksum: number;
}

/**
 * What a `RandomGenerator` draws from. Words are passed as signed or unsigned 32-bit patterns.
 * Rather than implement it, call `defineGenerator` or, for a whole family, extend `BlockEngine`.
 */
export interface Engine {
  readonly range: NativeRange;
  /** The proved period in native steps, where the engine knows it. */
  readonly period: bigint | undefined;
  /** How many of a float's 53 bits come from its first word: 23 to 32. */
  readonly floatSplit: number;
  /** The next native output. */
  nextNative(): bigint;
  /** One native output as a 32-bit binary fraction of its modulus. */
  nextScaled(): number;
  /** 32 uniform bits. */
  nextWord(): number;
  /** For an engine whose floats are its own, and not made of two words. It must not run ahead. */
  nextFloat?(): number;
  /**
   * Puts `count` results of `nextScaled`, at most twice `BLOCK`, at the start of the workspace.
   * @deprecated Generators do not call it. See `BlockEngine.makeScaled`.
   */
  writeScaled(count: number): void;
  /**
   * Puts `count` results of `nextWord`, at most `BLOCK`, at the start of the workspace.
   * @deprecated Generators do not call it. See `BlockEngine.makeWords`.
   */
  writeWords(count: number): void;
  /** Moves on by so many native outputs. Throws if it cannot go that way. */
  jump(steps: bigint): void;
  /** An independent copy. */
  clone(): Engine;
  /** Takes the position of a clone of this engine. */
  assign(other: this): void;
  /** The parameters and position, from which the package's `restore` rebuilds it. */
  save(): StateFields;
}
