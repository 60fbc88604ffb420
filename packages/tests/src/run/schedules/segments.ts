// `deep` for uniform values. They are packed into words and cut into segments, each of which is a piece
// for the endless tests. Whenever the length has doubled, `standard` on the head joins those in a verdict.

import type { Seek, StreamBatch } from '../../input/stream.js';
import { failuresIn, type TestResult } from '../../results.js';
import { beginsDoubling } from '../../segments.js';
import type { Part, Supply } from '../../test.js';
import { SAMPLE_WORDS } from '../../tests/lanes.js';
import { type Chunk, lengthOf, sliceChunk } from '../../values/chunk.js';
import { Feed, type Plan } from '../feed.js';
import { FinishedTests } from '../finished-tests.js';
import type { ExactValues } from '../head.js';
import { LocalTests, testsThatFit } from '../local-tests.js';
import { horizonOf, type Piece, Piecework } from '../pieces.js';
import { SegmentCutter } from '../segment-cutter.js';
import type { Trial } from '../trial.js';
import { Schedule, type Task } from './schedule.js';

/** From here on `standard` takes a noticeable time, and is run at every other doubling. */
const STANDARD_IS_SLOW = 2 ** 10;

const isTurnOfStandard = (count: number) => count < STANDARD_IS_SLOW || Math.log2(count) % 2 === 0;

/** What can be made only once the first chunk has shown the scale. */
interface Work {
  piecework: Piecework;
  cutter: SegmentCutter;
}

export class Segments extends Schedule {
  protected readonly feed: Feed;
  readonly #seek: Seek | undefined;
  #work: Work | undefined;
  readonly #ready: Piece[] = [];
  readonly #finished = new FinishedTests();
  /** How many values have gone into segments. */
  protected values = 0;
  /** `standard`, on the first `count` values. */
  #standard: { count: number; results: TestResult[] } | undefined;
  /** The length at which a verdict is waiting, and that of the last one given. */
  #doubled: number | undefined;
  #judged: number | undefined;

  constructor(plan: Plan, seek?: Seek) {
    super();
    this.feed = new Feed(plan, SAMPLE_WORDS);
    this.#seek = seek;
  }

  get #count(): number {
    return Math.max(this.feed.count, this.values);
  }

  get done(): boolean {
    return this.feed.isFull || this.values === this.feed.limit;
  }

  get progress(): number {
    return this.#count / this.feed.limit;
  }

  get kept(): ExactValues | undefined {
    return this.feed.kept;
  }

  protected get valuesPerWord(): number {
    return this.#work?.cutter.valuesPerWord ?? 1;
  }

  #supply(values: number): Supply {
    return { ...this.feed.supply(values), isStrict: true };
  }

  #startedWork(): Work {
    if (this.#work) return this.#work;
    const supply = this.#supply(Infinity);
    const { executor } = this.feed.plan.options;
    this.#work = {
      piecework: new Piecework(this.feed.plan.selection, supply, this.#seek),
      cutter: new SegmentCutter(
        supply.exactLevels,
        (words, start) => this.addSegment({ start, length: words.length, words }),
        executor?.newWords?.bind(executor),
      ),
    };
    return this.#work;
  }

  /** Makes a piece of the segment that begins at the word `start`. */
  protected addSegment(segment: Pick<Piece, 'start' | 'length' | 'words' | 'recipe'>): void {
    const { tests, battery } = this.#startedWork().piecework;
    this.#ready.push({ ...battery, tests: [...tests.keys()], repetition: 0, ...segment });
  }

  *push(batch: StreamBatch): Generator<void> {
    for (const chunk of this.feed.chunksOf(batch)) yield this.#cut(chunk);
  }

  #cut(whole: Chunk): void {
    const chunk = sliceChunk(whole, 0, this.feed.limit - this.values);
    this.#startedWork().cutter.push(chunk);
    this.values += lengthOf(chunk);
  }

  end(): void {
    for (const chunk of this.feed.lastChunks()) this.#cut(chunk);
    this.#work?.cutter.cut();
  }

  override takeReady(): Task[] {
    return this.#ready.splice(0).map((piece) => {
      const end = piece.start + piece.length;
      const values = end * this.valuesPerWord;
      const runsStandard = values <= SAMPLE_WORDS && isTurnOfStandard(values);
      return {
        piece,
        run: () => this.#startedWork().piecework.do(piece),
        precedesVerdict: beginsDoubling(end),
        meanwhile: runsStandard ? () => this.#runStandard(values) : undefined,
      };
    });
  }

  override accept(piece: Piece, parts: Part[]): void {
    const { piecework, cutter } = this.#startedWork();
    piecework.accept(piece, parts, cutter.valuesPerWord);
    if (piece.words) cutter.reuse(piece.words);
    const end = piece.start + piece.length;
    if (beginsDoubling(end)) this.#doubled = end * this.valuesPerWord;
  }

  #runStandard(count: number): void {
    const { feed } = this;
    const tests = testsThatFit({ battery: 'standard' }, this.#supply(count));
    const cheapReads = feed.readsToEnd ? Infinity : horizonOf(tests);
    const results = new LocalTests(feed.head, count, tests, cheapReads, this.#finished).results();
    this.#standard = { count, results };
  }

  /** Whether `standard` has had all that the head holds of so many values. */
  #isCurrentAt(values: number): boolean {
    return this.#standard?.count === Math.min(values, SAMPLE_WORDS);
  }

  #trialOn(values: number, isLast: boolean): Trial {
    const { piecework } = this.#work ?? {};
    const endless = piecework?.results() ?? [];
    const count = Math.min(values, SAMPLE_WORDS);
    const ends = isLast || values === this.feed.limit || failuresIn(endless).length > 0;
    if (!this.#isCurrentAt(values) && (ends || isTurnOfStandard(count))) this.#runStandard(count);
    this.#judged = values;
    const results = [...(this.#standard?.results ?? []), ...endless];
    // A half or a quarter as many values have passed, so a failure shows within these.
    return this.feed.trial(results, values, () => values, piecework?.notes);
  }

  override takeInterim(): Trial | undefined {
    const values = this.#doubled;
    this.#doubled = undefined;
    return values === undefined ? undefined : this.#trialOn(values, false);
  }

  results(): Trial | undefined {
    const values = this.#count;
    const isJudged = this.#judged === values && this.#isCurrentAt(values);
    return isJudged ? undefined : this.#trialOn(values, true);
  }
}
