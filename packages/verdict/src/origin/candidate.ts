import type { RandomGenerator } from '@prng/core';
import type { Value } from './log.js';

/** A generator at some state, and a call, that give the first values of a log. */
export interface Candidate {
  /** Its name or its description. */
  generator: string;
  /** For a description: what people call it. */
  knownAs?: string;
  platform?: { name: string; title: string };
  seed?: bigint;
  call: string;
  /** How many values the call can give. */
  levels: number;
  /** The logarithm to base 10 of how many matches chance would give among all candidates of its kind. */
  logExpected: number;
  /** The generator, as it stands before the first value. */
  start(): RandomGenerator;
  /** A function that gives the values, from the first. */
  replay(): () => Value;
  /** A command or a line of code that prints so many. Without a seed it may need the saved state. */
  program(count: number): string;
}

/** What some way of tracing has tried, and found. */
export interface Attempt {
  candidates: Candidate[];
  /** The `logExpected` of each kind of candidate that was tried. */
  tried: number[];
}

export const joined = (attempts: Attempt[]): Attempt => ({
  candidates: attempts.flatMap(({ candidates }) => candidates),
  tried: attempts.flatMap(({ tried }) => tried),
});

/** An origin is claimed only if chance would give such a match less often than 10 to this power. */
export const LOG_MOST_CHANCE = -6;

/** No algebra is done, and no guess shown, where chance would match more often than 10 to this power. */
export const LOG_MOST_CHANCE_OF_GUESS = -1;

/**
 * The logarithm of a bound on the probability that anything tried matches by chance, and at least as
 * well as this. It adds up the expected matches of all kinds that are no likelier to have one.
 */
export function logChanceOf(logExpected: number, tried: readonly number[]): number {
  const shares = tried.map((other) => (other <= logExpected ? 10 ** (other - logExpected) : 0));
  const sum = shares.reduce((total, share) => total + share, 0);
  return logExpected + Math.log10(Math.max(1, sum));
}
