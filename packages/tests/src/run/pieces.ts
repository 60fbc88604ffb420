// Work that can be done anywhere, in any order.

import type { Seek, Stream } from '../input/stream.js';
import { resultsOf, type TestResult } from '../results.js';
import { type Selection, selectTests } from '../selection.js';
import { addCounts, type Part, type StatisticalTest, type Supply } from '../test.js';
import { TestReader } from './test-reader.js';

/** Some tests of a battery on one substream. It is plain data, fit for `postMessage`. */
export interface Piece {
  selection: Selection;
  supply: Supply;
  /** Their places in the battery. */
  tests: number[];
  repetition: number;
  start: number;
  /** The tests read no further, and may need less. */
  length: number;
  /** The substream itself. An executor may take its buffer away, as a transfer does. */
  words?: Uint32Array;
  /** Or else what the stream is opened from. */
  recipe?: unknown;
}

/** Somewhere else to do pieces, such as worker threads. It never changes a result. */
export interface Executor {
  /** How many it can do at once. */
  size: number;
  /** Must give what `doPiece` does. */
  run(piece: Piece): Promise<Part[]>;
  /** Makes the array for the `words` of a piece. One in shared memory reaches a thread without a copy. */
  newWords?(length: number): Uint32Array;
}

/** How far the cheap tests read of a stream without an end: as far as any test does. */
export function horizonOf(tests: readonly StatisticalTest[]): number {
  return Math.max(0, ...tests.map(({ reads }) => reads));
}

/** Tests that are done in pieces: it does those, if asked, and adds up their parts. */
export class Piecework {
  readonly tests: readonly StatisticalTest[];
  /** What each of its pieces begins with. */
  readonly battery: Pick<Piece, 'selection' | 'supply'>;
  readonly #seek: Seek | undefined;
  readonly #totals: Part[];
  #segment = new Uint32Array(0);

  constructor(selection: Selection, supply: Supply, seek?: Seek) {
    this.tests = selectTests(selection, supply);
    this.battery = { selection, supply };
    this.#seek = seek;
    this.#totals = this.tests.map(() => ({ repeats: [], valuesRead: 0 }));
  }

  #segmentAt(start: number, length: number): Uint32Array {
    if (this.#segment.length < length) this.#segment = new Uint32Array(length);
    const words = this.#segment.subarray(0, length);
    this.#seek?.fillWords?.(start, words);
    return words;
  }

  do({ tests, repetition, start, length, words: given }: Piece): Part[] {
    const words = given ?? (this.tests[tests[0]].share && this.#segmentAt(start, length));
    const readers = tests.map((index) => {
      const test = this.tests[index];
      const most = test.cheap ? horizonOf(this.tests) : test.share?.(start, length);
      return new TestReader(test, 1, most);
    });
    const chunks = words
      ? [{ fractions: words, low: words }]
      : (this.#seek as Seek).open(readers[0].test, repetition, start, length);
    for (const chunk of chunks) {
      for (const reader of readers) reader.push(chunk);
      if (readers.every(({ done }) => done)) break;
    }
    return readers.map((reader) => reader.end());
  }

  /** The tests of a segment count words, each of which may hold several values or half of one. */
  accept({ tests }: Piece, parts: Part[], valuesPerWord = 1): void {
    parts.forEach(({ repeats, valuesRead, counts }, i) => {
      const total = this.#totals[tests[i]];
      total.repeats.push(...repeats);
      total.valuesRead += valuesRead * valuesPerWord;
      if (counts) total.counts = addCounts(total.counts, counts);
    });
  }

  /** The share of the reading that has been accepted, for tests that have an end. */
  get progress(): number {
    const all = this.tests.reduce((sum, { reads, repetitions }) => sum + reads * repetitions, 0);
    return this.#totals.reduce((sum, { valuesRead }) => sum + valuesRead, 0) / all || 0;
  }

  get notes(): string[] {
    return this.#seek && this.tests.some(this.#seek.needsWords) ? [this.#seek.wordsNote] : [];
  }

  /** Of the tests whose repetitions have all been accepted. */
  resultsSoFar(): TestResult[] {
    return this.tests.flatMap((test, index) => {
      const total = this.#totals[index];
      return total.repeats.length === test.repetitions ? resultsOf(test, total) : [];
    });
  }

  results(): TestResult[] {
    return this.tests.flatMap((test, index) => resultsOf(test, this.#totals[index]));
  }
}

/** Sizing the tests and seeding a generator can take as long as a piece, and the next is mostly alike. */
let last: { key: string; piecework: Piecework } | undefined;

/** What a worker calls with a piece that an executor has sent it. `open` is given its recipe. */
export function doPiece(piece: Piece, open?: (recipe: never) => Stream): Part[] {
  const { selection, supply, recipe } = piece;
  const key = JSON.stringify([selection, supply, recipe], (_key, item) =>
    typeof item === 'bigint' ? { bigint: String(item) } : item,
  );
  if (last?.key !== key) {
    const seek = recipe === undefined ? undefined : open?.(recipe as never).seek;
    last = { key, piecework: new Piecework(selection, supply, seek) };
  }
  return last.piecework.do(piece);
}
