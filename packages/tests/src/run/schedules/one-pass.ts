// For a stream that is read once. The head shows how long it is, up to the length that sizes the
// tests. They then read the head, and the rest as it comes.

import { SAMPLE_VALUES } from '../../input/scale/inference.js';
import type { StreamBatch } from '../../input/stream.js';
import type { TestResult } from '../../results.js';
import type { StatisticalTest } from '../../test.js';
import { SIZING_VALUES } from '../../tests/quick-sizes.js';
import type { Chunk } from '../../values/chunk.js';
import { Feed, MOST_VALUES, type Plan } from '../feed.js';
import type { ExactValues } from '../head.js';
import { glance, LocalTests, onsetInHead, testsThatFit } from '../local-tests.js';
import { Looks } from '../looks.js';
import { horizonOf } from '../pieces.js';
import type { Trial } from '../trial.js';
import { Schedule } from './schedule.js';

export class OnePass extends Schedule {
  readonly feed: Feed;
  protected tests: LocalTests | undefined;
  readonly #looks: Looks;
  #hasEnded = false;

  constructor(plan: Plan) {
    super();
    this.feed = new Feed(plan, SIZING_VALUES);
    this.#looks = new Looks(this.feed);
  }

  /** Whether every test has all that it asks for. */
  get hasEnough(): boolean {
    const { feed, tests } = this;
    if (feed.isFull) return true;
    if (!tests || !feed.hasHead) return false;
    const horizon = horizonOf(tests.readers.map(({ test }) => test));
    return tests.readers.every(({ test, done }) => (test.cheap ? feed.count >= horizon : done));
  }

  get done(): boolean {
    const { feed, tests } = this;
    if (feed.isFull) return true;
    const hasUse = feed.plan.data.isChecked || tests?.readers.some(({ done }) => !done);
    return this.hasEnough && !(hasUse && feed.readsToEnd);
  }

  get progress(): number {
    const { count, budget, plan } = this.feed;
    return count / Math.min(plan.data.length ?? MOST_VALUES, budget);
  }

  get kept(): ExactValues | undefined {
    return this.feed.kept;
  }

  *push(batch: StreamBatch): Generator<void> {
    for (const chunk of this.feed.chunksOf(batch)) yield this.#read(chunk);
  }

  #read(chunk: Chunk): void {
    const { feed } = this;
    glance(feed, chunk);
    if (this.tests) this.tests.push(chunk);
    else if (feed.head.length >= feed.sizingLength) {
      this.#startTests(feed.budget, feed.head.length);
    }
  }

  /** How far the cheap tests read. */
  protected cheapReads(tests: StatisticalTest[]): number {
    return this.feed.readsToEnd ? Infinity : horizonOf(tests);
  }

  /** Sizes the tests for so many `values`, of which the head has the first `count`. */
  #startTests(values: number, count: number): void {
    const { feed } = this;
    const tests = testsThatFit(feed.plan.selection, feed.supply(values));
    this.tests = new LocalTests(
      feed.head,
      count,
      tests,
      this.cheapReads(tests),
      this.#looks.finished,
    );
  }

  end(): void {
    this.#hasEnded = true;
    for (const chunk of this.feed.lastChunks()) this.#read(chunk);
    if (!this.tests) this.#startTests(this.feed.count, this.feed.count);
  }

  /** A later look has the tests that have ended, and what the cheap ones have counted so far. */
  override takeInterim(): Trial | undefined {
    const { feed, tests } = this;
    if (!feed.plan.options.looks || this.#hasEnded || this.done) return undefined;
    if (!tests) return this.#looks.atHead();
    // A chunk ends at each such multiple, however the batches are cut.
    if (feed.given % SAMPLE_VALUES > 0 || !this.#looks.isDueAt(feed.given)) return undefined;
    const onset = (failures: TestResult[]) => onsetInHead(feed, failures);
    return this.#looks.trialOf(tests.resultsSoFar(), feed.given, onset);
  }

  protected trialOf(results: TestResult[]): Trial {
    const { feed } = this;
    return feed.trial(results, feed.count, (failures) => onsetInHead(feed, failures));
  }

  results(): Trial {
    return this.trialOf(this.tests?.results() ?? []);
  }
}
