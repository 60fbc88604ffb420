// A row of the table. Its calls work on plain numbers, since a search makes them for millions of seeds.
import type { RandomGenerator } from '@prng/core';

/** Gives a generator's outputs as unsigned numbers. One of 64 bits comes as two, the high half first. */
export interface OutputSource {
  next(): number;
  /** The same halves, the low one first. */
  nextLowFirst(): number;
}

/**
 * How a seed becomes a stream. Platforms may share one.
 * @internal
 */
export interface Seeding {
  readonly generator: string;
  /** The greatest seed that it takes, if a safe integer can exceed that. */
  readonly greatestSeed?: number;
  /** Where several seeds give one stream: the one to name. */
  usualSeed?(seed: number): number;
  start(seed: number): RandomGenerator;
  /** Fills `outputs`, of which there are an even number below 200, with the first. It is far quicker than `start`. */
  firstOutputs(seed: number, outputs: Uint32Array): void;
  /** The seeds that may have given the words of this state. The caller must try them. */
  seedsOf?(words: readonly bigint[]): number[];
}

/** @internal */
export interface FloatCall {
  /** In the platform's language. */
  readonly text: string;
  /** Its values are about 2^-bits apart. */
  readonly bits: number;
  draw(outputs: OutputSource): number;
}

/** @internal */
export interface BoundedCall {
  /** For both ends included. */
  text(min: number, max: number): string;
  /** An integer below `span`, which is from 2 to 2^31 - 1. */
  draw(outputs: OutputSource, span: number): number;
}

/** An integer with no bounds given. */
export interface WholeCall {
  readonly text: string;
  readonly min: number;
  readonly max: number;
  draw(outputs: OutputSource): number;
}

/** @internal */
export interface Platform {
  /** As `--seeding` takes it. */
  readonly name: string;
  readonly title: string;
  readonly seeding: Seeding;
  readonly wholes: readonly WholeCall[];
  /** Its usual float first. */
  readonly floats: readonly FloatCall[];
  /** Its own bounded integer first, and then the ways in which people make one. */
  readonly bounded: readonly BoundedCall[];
  /** A line in its language that prints so many values of a call. */
  program(seed: number, call: string, count: number): string;
}
