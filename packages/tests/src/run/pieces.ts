// Work that can be done anywhere, in any order.
import { resultsOf, type TestResult } from '../results.js';
import { type Selection, selectTests } from '../selection.js';
import { type Chunk, lengthOf } from '../values/chunk.js';
import type { Seek, Stream } from '../input/stream.js';
import { addCounts, type StatisticalTest, type Supply } from '../test.js';
import { type Part, Reading } from './test-reader.js';
import { beginsDoubling, SegmentCutter, segmentLengthAt } from './segment-cutter.js';

/** Some tests of a battery on one stretch of a stream. It is plain data, fit for `postMessage`. */
export interface Piece {
  selection: Selection;
  supply: Supply;
  /** Their places in the battery. */
  tests: number[];
  repetition: number;
  start: number;
  /** The tests read no further, and may need less. */
  length: number;
  /** The stretch itself. An executor may take its buffer away, as a transfer does. */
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
}

/** How far the cheap tests read of a stream without an end: as far as any test does. */
export function horizonOf(tests: readonly StatisticalTest[]): number {
  return Math.max(0, ...tests.map(({ reads }) => reads));
}

/** A test that reads so many values does little with each, and making them takes as long. */
const LONG_TEST = 2 ** 24;

/** Tests that are done in pieces: it cuts those, does them if asked, and adds up their parts. */
export class Piecework {
  /** The pieces that are ready, in the order in which their parts must be accepted. */
  readonly ready: Piece[] = [];
  readonly tests: readonly StatisticalTest[];
  /** How many values have gone into segments. */
  values = 0;
  readonly #battery: Pick<Piece, 'selection' | 'supply'>;
  readonly #seek: Seek | undefined;
  readonly #totals: Part[];
  #cutter: SegmentCutter | undefined;
  #segment = new Uint32Array(0);

  constructor(selection: Selection, supply: Supply, seek?: Seek) {
    this.tests = selectTests(selection, supply);
    this.#battery = { selection, supply };
    this.#seek = seek;
    this.#totals = this.tests.map(() => ({ repeats: [], valuesRead: 0 }));
  }

  /**
   * For a stream that can be opened anywhere: a piece for each repetition. Long tests that read the
   * very same values share theirs.
   */
  cutRepetitions(limit: number): void {
    const { recipe, needsWords } = this.#seek as Seek;
    const groups = new Map<string | number, number[]>();
    this.tests.forEach((test, index) => {
      const reads = test.cheap ? horizonOf(this.tests) : test.reads;
      const key = reads < LONG_TEST ? index : [reads, test.repetitions, needsWords(test)].join();
      groups.set(key, [...(groups.get(key) ?? []), index]);
    });
    for (const tests of groups.values()) {
      const { reads, repetitions } = this.tests[tests[0]];
      for (let repetition = 0; repetition < repetitions; repetition++) {
        const start = repetition * reads;
        const length = Math.max(0, limit - start);
        this.ready.push({ ...this.#battery, tests, repetition, start, length, recipe });
      }
    }
  }

  /** For tests without an end: a piece for each segment that these values complete. */
  cutSegments(chunk: Chunk): void {
    const tests = [...this.tests.keys()];
    this.#cutter ??= new SegmentCutter(this.#battery.supply.exactLevels, (words, start) =>
      this.ready.push({
        ...this.#battery,
        tests,
        repetition: 0,
        start,
        length: words.length,
        words,
      }),
    );
    this.#cutter.push(chunk);
    this.values += lengthOf(chunk);
  }

  /** For a stream that can fill any segment: a piece for the next, of at most so many values, without its words. */
  planSegment(most: number): void {
    const { valuesPerWord } = this.#cutter as SegmentCutter;
    const start = this.values / valuesPerWord;
    const length = Math.min(segmentLengthAt(start), most / valuesPerWord);
    const { recipe } = this.#seek as Seek;
    this.ready.push({
      ...this.#battery,
      tests: [...this.tests.keys()],
      repetition: 0,
      start,
      length,
      recipe,
    });
    this.values += length * valuesPerWord;
  }

  #segmentAt(start: number, length: number): Uint32Array {
    if (this.#segment.length < length) this.#segment = new Uint32Array(length);
    const words = this.#segment.subarray(0, length);
    this.#seek?.fillWords?.(start, words);
    return words;
  }

  cutLastSegment(): void {
    this.#cutter?.cut();
  }

  /** If a segment ends where the length has doubled: that length, in values. */
  doublingAfter({ start, length }: Piece): number | undefined {
    const end = start + length;
    return this.#cutter && beginsDoubling(end) ? end * this.#cutter.valuesPerWord : undefined;
  }

  do({ tests, repetition, start, length, words: given }: Piece): Part[] {
    const words = given ?? (this.tests[tests[0]].share && this.#segmentAt(start, length));
    const readings = tests.map((index) => {
      const test = this.tests[index];
      const most = test.cheap ? horizonOf(this.tests) : test.share?.(start, length);
      return new Reading(test, 1, most);
    });
    const chunks = words
      ? [{ fractions: words, low: words }]
      : (this.#seek as Seek).open(readings[0].test, repetition, start, length);
    for (const chunk of chunks) {
      for (const reading of readings) reading.push(chunk);
      if (readings.every(({ done }) => done)) break;
    }
    return readings.map((reading) => reading.end());
  }

  accept({ tests, words }: Piece, parts: Part[]): void {
    parts.forEach(({ repeats, valuesRead, counts }, i) => {
      const total = this.#totals[tests[i]];
      total.repeats.push(...repeats);
      total.valuesRead += valuesRead * (this.#cutter?.valuesPerWord ?? 1);
      if (counts) total.counts = addCounts(total.counts, counts);
    });
    if (words) this.#cutter?.reuse(words);
  }

  /** The share of the reading that has been accepted, for tests that have an end. */
  get progress(): number {
    const due = this.tests.reduce((sum, { reads, repetitions }) => sum + reads * repetitions, 0);
    return this.#totals.reduce((sum, { valuesRead }) => sum + valuesRead, 0) / due || 0;
  }

  get notes(): string[] {
    return this.#seek && this.tests.some(this.#seek.needsWords) ? [this.#seek.wordsNote] : [];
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
