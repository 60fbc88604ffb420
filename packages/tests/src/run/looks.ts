// Early looks: verdicts on growing starts of a stream, so that a caller can stop at one that rejects.
import { isModelled } from '../input/hypothesis.js';
import { FAILING } from '../measurement.js';
import { failuresIn, type TestResult } from '../results.js';
import type { Feed } from './feed.js';
import { FinishedTests } from './finished-tests.js';
import { LocalTests, onsetInHead, testsThatFit } from './local-tests.js';
import type { Trial } from './trial.js';

/**
 * Each look is one more occasion for a false rejection, so it needs a p-value a thousand times smaller.
 * Up to 2^34 values there are ten that have figures of their own, which add at most 1% to that rate.
 */
export const FAILING_AT_A_LOOK = FAILING / 1000;

/** Once the tests are under way, the length grows by this factor from one look to the next. */
const GROWTH = 4;

export class Looks {
  /** The tests that a look has run at their full size. */
  readonly finished = new FinishedTests();
  readonly #feed: Feed;
  /** The length of the last look. */
  #last = 0;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  /** The next look at the head, if that is long enough. The tests are sized to it, as to a file. */
  atHead(): Trial | undefined {
    const feed = this.#feed;
    const length = feed.lookLengths.find((own) => own > this.#last);
    if (length === undefined || feed.head.length < length) return undefined;
    const tests = testsThatFit(feed.plan.selection, feed.supply(length));
    const results = new LocalTests(feed.head, length, tests, length, this.finished).results();
    return this.trialOf(results, length, (failures) => onsetInHead(feed, failures));
  }

  /** Whether the tests of the run itself have read enough for another look. */
  isDueAt(values: number): boolean {
    return values >= GROWTH * this.#last;
  }

  /** The look that these results give on so many values. */
  trialOf(
    results: TestResult[],
    values: number,
    onset: (failures: TestResult[]) => number,
    notes?: string[],
  ): Trial {
    this.#last = Math.max(this.#last, values);
    const trial = this.#feed.trial(results, values, onset, notes);
    const rejects = failuresIn(trial.result.results).some(
      ({ left, right }) => Math.min(left ?? 1, right ?? 1) < FAILING_AT_A_LOOK,
    );
    return { ...trial, look: { rejects, isUniform: !isModelled(this.#feed.plan.hypothesis) } };
  }
}
