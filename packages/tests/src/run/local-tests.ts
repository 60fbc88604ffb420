// Tests that read on this thread: first the head, and then along with the stream.

import { counted } from '@prng/core/internal';
import { isModelled } from '../input/hypothesis.js';
import { failuresIn, resultsOf, type TestResult } from '../results.js';
import { type Selection, selectTests, skipped } from '../selection.js';
import { FEWEST_VALUES, type Part, type StatisticalTest, type Supply } from '../test.js';
import { type Chunk, lengthOf } from '../values/chunk.js';
import { bitsOf } from '../values/levels.js';
import { Claims } from './claims.js';
import type { Feed } from './feed.js';
import type { FinishedTests } from './finished-tests.js';
import type { Head } from './head.js';
import { onsetOf } from './onset.js';
import { TestReader } from './test-reader.js';

/** The selected tests, with a stand-in for each that needs more bits than the values have. */
export function testsThatFit(selection: Selection, supply: Supply): StatisticalTest[] {
  const bits = bitsOf(supply.levels);
  return selectTests(selection, supply).map((test) =>
    test.bits > bits
      ? skipped(test, `needs ${counted(test.bits, 'bit')} of each value, which have ${bits}`)
      : test,
  );
}

/** Has the tests read the first `count` values of the head. The cheap ones read up to `cheapReads`. */
function readHead(
  head: Head,
  count: number,
  tests: StatisticalTest[],
  cheapReads: number,
  finished?: FinishedTests,
): TestReader[] {
  const readers = tests.map((test) => {
    const known = finished?.readerOf(test);
    if (known) return known;
    const reader = new TestReader(test, test.repetitions, test.cheap ? cheapReads : undefined);
    for (const chunk of head.first(count)) reader.push(chunk);
    return reader;
  });
  finished?.keep(readers);
  return readers;
}

/** The failures in the first `count` values, of all tests that can be sized to so few or of those named. */
function failuresInHead(feed: Feed, count: number, names?: string[]): TestResult[] {
  const tests = testsThatFit(feed.plan.selection, feed.supply(count)).filter(
    ({ name, needs }) => needs <= count && (names?.includes(name) ?? true),
  );
  const readers = readHead(feed.head, count, tests, Infinity);
  return failuresIn(readers.flatMap((reader) => resultsOf(reader.test, reader.end())));
}

/** In how few values of a stream that is read once these failures show. */
export function onsetInHead(feed: Feed, failures: TestResult[]): number {
  const shortest = isModelled(feed.plan.hypothesis) ? 2 : FEWEST_VALUES;
  const failsWithin = (length: number, names: string[]) =>
    failuresInHead(feed, length, names).length > 0;
  return onsetOf(failures, shortest, feed.head.length, failsWithin);
}

/** A gross flaw shows in so many values, whose tests take a few hundredths of a second. */
const GLANCED_AT = 4096;

/** After the first chunk, tells `onEarlyFailures` what it shows. */
export function glance(feed: Feed, chunk: Chunk): void {
  const { onEarlyFailures } = feed.plan.options;
  if (!onEarlyFailures || feed.given > lengthOf(chunk) || feed.given < GLANCED_AT) return;
  const failures = failuresInHead(feed, GLANCED_AT);
  if (failures.length > 0) onEarlyFailures(failures);
}

export class LocalTests {
  readonly readers: readonly TestReader[];
  readonly #claims: Claims;
  #count: number;

  /** They begin by reading the first `count` values of the head, unless they have `finished` on fewer. */
  constructor(
    head: Head,
    count: number,
    tests: StatisticalTest[],
    cheapReads: number,
    finished: FinishedTests,
  ) {
    this.readers = readHead(head, count, tests, cheapReads, finished);
    this.#claims = new Claims(head);
    this.#count = count;
    this.#claims.adopt(this.readers, count);
  }

  push(chunk: Chunk): void {
    this.#count += lengthOf(chunk);
    for (const reader of this.readers) reader.push(chunk);
    this.#claims.push(chunk);
    this.#claims.adopt(this.readers, this.#count);
  }

  /** Ends them all. */
  results(): TestResult[] {
    return this.#resultsOf(this.readers.map((reader) => reader.end()));
  }

  /** Of the tests that have ended, and of the cheap ones, which go on. */
  resultsSoFar(): TestResult[] {
    return this.#resultsOf(this.readers.map((reader) => reader.soFar));
  }

  #resultsOf(parts: (Part | undefined)[]): TestResult[] {
    this.#claims.adopt(this.readers, this.#count);
    return parts.flatMap((part, i) => {
      if (!part) return [];
      const repeats = part.repeats.map((outcomes) =>
        outcomes.map((outcome) => this.#claims.confirmed(outcome)),
      );
      return resultsOf(this.readers[i].test, { ...part, repeats });
    });
  }
}
