// For a stream that can be opened at any position. Only its head is read in order, and each repetition
// of each test is a piece of its own.

import type { Seek, StreamBatch } from '../../input/stream.js';
import { failuresIn, type TestResult } from '../../results.js';
import { selectTests } from '../../selection.js';
import { FEWEST_VALUES, type Part } from '../../test.js';
import { Feed, type Plan } from '../feed.js';
import { type ExactValues, PICTURED_VALUES } from '../head.js';
import { glance } from '../local-tests.js';
import { Looks } from '../looks.js';
import { onsetOf } from '../onset.js';
import { horizonOf, type Piece, Piecework } from '../pieces.js';
import type { Trial } from '../trial.js';
import { Schedule, type Task } from './schedule.js';

/** A test that reads so many values does little with each, and making them takes as long. */
const LONG_TEST = 2 ** 24;

/** Long tests that read the very same values share their pieces. */
function piecesOf({ tests, battery }: Piecework, seek: Seek, limit: number): Piece[] {
  const groups = new Map<string | number, number[]>();
  tests.forEach((test, index) => {
    const reads = test.cheap ? horizonOf(tests) : test.reads;
    const key = reads < LONG_TEST ? index : [reads, test.repetitions, seek.needsWords(test)].join();
    groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups.values()].flatMap((group) => {
    const { reads, repetitions } = tests[group[0]];
    return Array.from({ length: repetitions }, (_, repetition) => {
      const start = repetition * reads;
      const length = Math.max(0, limit - start);
      return { ...battery, tests: group, repetition, start, length, recipe: seek.recipe };
    });
  });
}

export class Repetitions extends Schedule {
  readonly #feed: Feed;
  readonly #seek: Seek;
  readonly piecework: Piecework;
  readonly #looks: Looks;
  #ready: Piece[] = [];
  /** How many pieces have yet to be accepted, and whether one has been since the last look. */
  #open = 0;
  #hasNews = false;

  constructor(plan: Plan, seek: Seek) {
    super();
    this.#feed = new Feed(plan, PICTURED_VALUES);
    this.#seek = seek;
    this.#looks = new Looks(this.#feed);
    this.piecework = new Piecework(plan.selection, this.#feed.supply(this.#feed.budget), seek);
  }

  get done(): boolean {
    return this.#feed.isFull || this.#feed.hasHead;
  }

  get progress(): number {
    return this.piecework.progress;
  }

  get kept(): ExactValues | undefined {
    return this.#feed.kept;
  }

  *push(batch: StreamBatch): Generator<void> {
    for (const chunk of this.#feed.chunksOf(batch)) yield glance(this.#feed, chunk);
  }

  end(): void {
    for (const piece of piecesOf(this.piecework, this.#seek, this.#feed.limit)) {
      const finished = this.#finishedPartOf(piece);
      if (finished) this.piecework.accept(piece, [finished]);
      else this.#ready.push(piece);
    }
    this.#open = this.#ready.length;
  }

  /** A test of exact values reads the same words in the head as in its piece. */
  #finishedPartOf({ tests }: Piece): Part | undefined {
    const test = this.piecework.tests[tests[0]];
    const isAlike = tests.length === 1 && test.repetitions === 1 && test.view;
    return isAlike ? this.#looks.finished.readerOf(test)?.end() : undefined;
  }

  override takeReady(): Task[] {
    return this.#ready.splice(0).map((piece) => ({ piece, run: () => this.piecework.do(piece) }));
  }

  override accept(piece: Piece, parts: Part[]): void {
    this.piecework.accept(piece, parts);
    this.#open--;
    this.#hasNews = true;
  }

  /** A later look has the tests that have ended. It comes when one has failed, or has read further. */
  override takeInterim(): Trial | undefined {
    if (!this.#feed.plan.options.looks) return undefined;
    if (!this.#hasNews) return this.#looks.atHead();
    this.#hasNews = false;
    const results = this.piecework.resultsSoFar();
    const values = Math.max(0, ...results.map(({ valuesRead }) => valuesRead));
    const isDue = failuresIn(results).length > 0 || this.#looks.isDueAt(values);
    if (!isDue || this.#open === 0) return undefined;
    return this.#looks.trialOf(results, values, this.#onsetOf, this.piecework.notes);
  }

  #failsWithin(length: number, names: string[]): boolean {
    const supply = this.#feed.supply(length);
    const tests = selectTests(this.#feed.plan.selection, supply).filter(
      ({ name, needs, repetitions }) => names.includes(name) && needs * repetitions <= length,
    );
    const piecework = new Piecework({ tests }, supply, this.#seek);
    return piecesOf(piecework, this.#seek, length).some((piece) => {
      piecework.accept(piece, piecework.do(piece));
      return failuresIn(piecework.results()).length > 0;
    });
  }

  readonly #onsetOf = (failures: TestResult[]): number =>
    onsetOf(failures, FEWEST_VALUES, Infinity, this.#failsWithin.bind(this));

  results(): Trial {
    const { piecework } = this;
    return this.#feed.trial(piecework.results(), this.#feed.count, this.#onsetOf, piecework.notes);
  }
}
