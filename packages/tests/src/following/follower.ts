// A recurrence is found in the first values of a stream, and must then be borne out by all the others.
import type { Extent } from '../structure.js';

/** Successive values as their places, in two words each. */
export interface Places {
  low: Uint32Array;
  high?: Uint32Array;
}

/** What values must do to follow a recurrence. */
export interface Rule {
  /** How many earlier values each one is checked against. */
  memory: number;
  /** The first value from `from` up to `to` that does not fit; else `to`. `offset` values came before `places`. */
  firstMisfit(places: Places, from: number, to: number, offset: number): number;
  /** What shows that it has begun anew, if this rule cannot. */
  afterBreak?: Rule;
}

/** A rule holds again once it has for so many values more than its memory. Chance does that once in 2^64 times. */
const CONFIRMING_VALUES = 128;

function joined(earlier: Uint32Array, later: Uint32Array): Uint32Array {
  const all = new Uint32Array(earlier.length + later.length);
  all.set(earlier);
  all.set(later, earlier.length);
  return all;
}

/**
 * Checks a stream against a rule as its values come, and notes where that stops holding.
 * @internal
 */
export class Follower {
  /** Empty for as long as the rule holds. */
  readonly extent: Extent = {};
  #rule: Rule;
  readonly #memory: number;
  #recent: Places = { low: new Uint32Array(0) };
  #count: number;
  #lastMisfit = 0;

  /** `start` values have gone before those that it is given. */
  constructor(rule: Rule, start = 0) {
    this.#rule = rule;
    this.#memory = Math.max(rule.memory, rule.afterBreak?.memory ?? 0);
    this.#count = start;
  }

  /** Takes the next values. */
  push({ low, high }: Places): void {
    if (this.extent.resumes) return;
    const recent = this.#recent;
    const places = {
      low: joined(recent.low, low),
      high: high && joined(recent.high ?? recent.low, high),
    };
    const offset = this.#count - recent.low.length;
    const { length } = places.low;
    for (let at = recent.low.length; !this.extent.resumes; at++) {
      at = this.#rule.firstMisfit(places, Math.max(at, this.#rule.memory), length, offset);
      const run = offset + at - this.#lastMisfit;
      if (this.extent.holdsFor !== undefined && run > CONFIRMING_VALUES + this.#memory)
        this.extent.resumes = true;
      if (at >= length) break;
      this.extent.holdsFor ??= offset + at;
      this.#rule = this.#rule.afterBreak ?? this.#rule;
      // Where it does not hold, a look now and then is enough to see it begin again.
      at = Math.min(length, at + CONFIRMING_VALUES);
      this.#lastMisfit = offset + at;
    }
    this.#count += low.length;
    const kept = Math.max(0, length - this.#memory);
    this.#recent = { low: places.low.subarray(kept), high: places.high?.subarray(kept) };
  }
}
