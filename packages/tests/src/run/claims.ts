// Follows what the tests have found in their samples through the rest of the stream.

import type { Rule } from '../following/follower.js';
import { Followers } from '../following/followers.js';
import { cycleRule, laggedRule, linearRule } from '../following/rules.js';
import type { Outcome } from '../measurement.js';
import type { Claim } from '../structure.js';
import type { StatisticalTest } from '../test.js';
import type { Chunk } from '../values/chunk.js';
import type { Head } from './head.js';
import type { TestReader } from './test-reader.js';

function ruleOf(claim: Claim): Rule {
  if ('exponents' in claim) return linearRule(claim.exponents, claim.bits);
  if ('turn' in claim) return cycleRule({ low: claim.turn }, claim.start);
  // The search has seen the error stay within its slack, but not how seldom it may pass that.
  return laggedRule(claim, 2 ** 32, (4 * claim.slack + 0.5) / 2 ** 32);
}

export class Claims {
  readonly #head: Head;
  readonly #followers = new Followers<Chunk>();
  readonly #ended = new Set<TestReader>();

  constructor(head: Head) {
    this.#head = head;
  }

  /** Takes up the claims of the readers that have ended, once `count` values have been read. */
  adopt(readers: readonly TestReader[], count: number): void {
    for (const reader of readers) {
      if (!reader.done || this.#ended.has(reader)) continue;
      this.#ended.add(reader);
      for (const outcome of reader.end().repeats.flat()) {
        if ('reason' in outcome) continue;
        for (const claim of outcome.claims ?? []) this.#follow(claim, reader.test, count);
      }
    }
  }

  #follow(claim: Claim, test: StatisticalTest, count: number): void {
    // A cycle has been checked to the end of its test's sample, which may be longer than the head.
    const start = count > this.#head.length ? count : 0;
    const view = (chunk: Chunk) =>
      'exponents' in claim ? chunk : { low: test.view?.(chunk) ?? chunk.fractions };
    this.#followers.follow(claim, ruleOf(claim), this.#head.first(count - start), { start, view });
  }

  push(chunk: Chunk): void {
    this.#followers.push(chunk);
  }

  /** The outcome, with only so much structure as all the values bear out. */
  confirmed(outcome: Outcome): Outcome {
    if ('reason' in outcome || !outcome.claims) return outcome;
    const { claims, structure = [] } = outcome;
    const borneOut = structure.flatMap((found, i) => {
      const extent = this.#followers.extentOf(claims[i]);
      // Values that stop repeating have no cycle.
      const isRefuted = found.kind === 'cycle' && extent?.holdsFor !== undefined;
      return isRefuted ? [] : [{ ...found, ...extent }];
    });
    return { ...outcome, structure: borneOut };
  }
}
