// Follows what the tests have found in their samples through the rest of the stream.
import type { Outcome } from '../measurement.js';
import type { Head } from './head.js';
import type { Reading } from './test-reader.js';
import type { Chunk } from '../values/chunk.js';
import type { Structure } from '../structure.js';
import { Follower } from '../following/follower.js';
import { ruleOf } from '../following/rules.js';

/** A cycle that ends is none. */
function borneOut(structure: Structure[], followers: Follower[]): Structure[] {
  return structure.flatMap((found, i) => {
    const { extent } = followers[i];
    return found.kind === 'cycle' && extent.holdsFor !== undefined ? [] : [{ ...found, ...extent }];
  });
}

export class Claims {
  readonly #followers = new Map<Outcome, Follower[]>();
  readonly #feeds: ((chunk: Chunk) => void)[] = [];
  readonly #ended = new Set<Reading>();

  /** Takes up the claims of the readings that have ended. So many values have been read, and the head has the first. */
  adopt(readings: Reading[], head: Head, count: number): void {
    for (const reading of readings) {
      if (!reading.done || this.#ended.has(reading)) continue;
      this.#ended.add(reading);
      for (const outcome of reading.end().repeats.flat()) {
        if ('reason' in outcome || !outcome.claims) continue;
        const followers = outcome.claims.map((claim) => {
          // A cycle has been checked to the end of its test's sample, which may be longer than the head.
          const isCaughtUp = count > head.length;
          const follower = new Follower(ruleOf(claim), isCaughtUp ? count : 0);
          const feed = (chunk: Chunk) =>
            follower.push(
              'exponents' in claim ? chunk : { low: reading.test.view?.(chunk) ?? chunk.fractions },
            );
          for (const chunk of head.first(isCaughtUp ? 0 : count)) feed(chunk);
          this.#feeds.push(feed);
          return follower;
        });
        this.#followers.set(outcome, followers);
      }
    }
  }

  push(chunk: Chunk): void {
    for (const feed of this.#feeds) feed(chunk);
  }

  /** The outcome, with only so much structure as all the values bear out. */
  confirmed(outcome: Outcome): Outcome {
    const followers = this.#followers.get(outcome);
    if (!followers || 'reason' in outcome) return outcome;
    return { ...outcome, structure: borneOut(outcome.structure ?? [], followers) };
  }
}
