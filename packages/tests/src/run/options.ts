import { OptionError } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { parseExpectation } from '../distributions/expectation.js';
import type { Places } from '../following/follower.js';
import type { Model } from '../models/model.js';
import type { TestResult } from '../results.js';
import { checkSelection, type Selection } from '../selection.js';
import type { ExactValues } from './head.js';
import type { Control } from './pace.js';
import type { Executor } from './pieces.js';

/** Which tests to run, on how much, and where. */
export interface RunOptions extends Selection, Control {
  /** The most values to read. A test that needs more is skipped. */
  limit?: number;
  /** For the deep battery: the most bytes to read. A value counts as the whole bytes that hold it. */
  maxBytes?: number;
  /** For the deep battery: the most seconds to read for. */
  time?: number;
  /** Somewhere else to do pieces of the work, such as worker threads. */
  executor?: Executor;
  /**
   * Receives the failures that the first few thousand values show, if any, long before the verdict.
   * @internal
   */
  onEarlyFailures?(failures: TestResult[]): void;
  /** How many of the first values to keep exactly, for an analysis of your own. */
  keep?: number;
  /**
   * Receives them once the last pieces are under way, for work that need not wait for the tests.
   * @internal
   */
  onKept?(kept: ExactValues | undefined): void;
  /**
   * Receives all later values of a stream that is read once. `onKept` is then called before it.
   * @internal
   */
  onLater?(places: Places): void;
  /**
   * `testStream` then also gives early looks, on growing starts of the stream. `deep` has verdicts of its own.
   * @internal
   */
  looks?: boolean;
  /** @internal Receives the model, once the first values have settled it. */
  onModel?(model: Model): void;
}

/** The longest that a timer can wait, in seconds: almost 25 days. */
const LONGEST_TIME = 2_000_000;

/**
 * Throws on an option that is out of range, or does not fit the battery, before anything is read.
 * @internal
 */
export function checkOptions(options: Omit<RunOptions, 'onProgress'>): void {
  const { battery, limit = Infinity, maxBytes = 1, time = 1, keep = 0 } = options;
  if (limit !== Infinity) integerIn(limit, 'the limit', 0, Number.MAX_SAFE_INTEGER);
  integerIn(maxBytes, 'the most bytes', 1, Number.MAX_SAFE_INTEGER);
  integerIn(keep, 'the number to keep', 0, 2 ** 24);
  const stray = (['maxBytes', 'time'] as const).find((key) => options[key] !== undefined);
  if (stray && battery !== 'deep') {
    throw new OptionError((spell) => `${spell(stray)} applies to ${spell('battery', 'deep')}`);
  }
  if (!(time > 0 && time <= LONGEST_TIME)) {
    throw new OptionError(
      (spell) =>
        `${spell('time')} must be above 0 and at most ${LONGEST_TIME} seconds, not ${time}`,
    );
  }
  if (options.expect !== undefined) parseExpectation(options.expect);
  checkSelection(options);
}
