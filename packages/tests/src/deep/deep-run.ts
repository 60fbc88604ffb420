import { type Chunk, copyOf, stretchOfChunk } from '../input/chunk.js';
import type { Scale } from '../input/scale.js';
import { type BatteryResult, summarize } from '../results.js';
import { ChunkRun } from '../session.js';
import { SAMPLE_WORDS } from '../standard/battery.js';
import { addCounts, countSegment, judgeCounts, type SegmentCounts } from './battery.js';
import { beginsDoubling, SEGMENT_WORDS, type Segment } from './ongoing.js';
import { SegmentCutter } from './segments.js';

/** Somewhere else to count segments, such as worker threads. */
export interface SegmentPool {
  /** How many it can count at once. */
  size: number;
  /** Must give what `countSegment` does. It may take the words' buffer away, as a transfer does. */
  count(segment: Segment): Promise<SegmentCounts>;
}

/** Each segment under way holds 16 MB, and each thread some more. So many keep all below 1 GB. */
const MOST_UNDER_WAY = 16;

/** From here on `standard` takes a noticeable time, and runs at every other doubling. */
const STANDARD_IS_SLOW = 2 ** 14;

/** The state of a deep test: `standard` on the first values, and the ongoing tests on all. */
export class DeepRun {
  readonly #scale: Scale;
  readonly #pool: SegmentPool | undefined;
  readonly #cutter: SegmentCutter;
  readonly #totals: SegmentCounts = [];
  readonly #underWay: { segment: Segment; counts: Promise<SegmentCounts> }[] = [];
  readonly #spare: Uint32Array[] = [];
  readonly #firstChunks: Chunk[] = [];
  #kept = 0;
  #judged = 0;
  #standard: { values: number; result: BatteryResult } | undefined;

  constructor(scale: Scale, pool?: SegmentPool) {
    this.#scale = scale;
    this.#pool = pool;
    this.#cutter = new SegmentCutter(scale.exactLevels, (length) => this.#newWords(length));
  }

  #newWords(length: number): Uint32Array {
    const spare = length === SEGMENT_WORDS ? this.#spare.pop() : undefined;
    return spare ?? new Uint32Array(length);
  }

  push(chunk: Chunk): void {
    if (this.#kept < SAMPLE_WORDS) {
      this.#firstChunks.push(copyOf(chunk));
      this.#kept += chunk.low.length;
    }
    this.#cutter.push(chunk);
  }

  /** Has the complete segments counted, and gives the number of values at each doubling that they reach. */
  async *doublings(): AsyncGenerator<number> {
    for (const segment of this.#cutter.ready.splice(0)) {
      const end = segment.start + segment.words.length;
      // Sending a short segment away takes longer than counting it.
      const pool = segment.words.length >= SEGMENT_WORDS / 16 ? this.#pool : undefined;
      const counts = pool?.count(segment) ?? Promise.resolve(countSegment(segment));
      // If an earlier segment fails, this one is never awaited.
      counts.catch(() => {});
      this.#underWay.push({ segment, counts });
      const ahead = pool && !beginsDoubling(end) ? Math.min(MOST_UNDER_WAY, 2 * pool.size) : 0;
      await this.#gather(ahead);
      if (beginsDoubling(end)) yield end * this.#cutter.valuesPerWord;
    }
  }

  /** Adds up counts, in order, until no more than `left` segments are under way. */
  async #gather(left: number): Promise<void> {
    for (const { segment, counts } of this.#underWay.splice(
      0,
      Math.max(0, this.#underWay.length - left),
    )) {
      addCounts(this.#totals, await counts);
      // Words that were transferred have no length any more.
      if (segment.words.length === SEGMENT_WORDS) this.#spare.push(segment.words);
    }
  }

  /** Counts all that is left. */
  async finish(): Promise<void> {
    this.#cutter.cut();
    for (const segment of this.#cutter.ready.splice(0)) {
      this.#underWay.push({ segment, counts: Promise.resolve(countSegment(segment)) });
    }
    await this.#gather(0);
  }

  #standardOn(values: number): BatteryResult {
    const run = new ChunkRun({ battery: 'standard' });
    let left = values;
    for (const chunk of this.#firstChunks) {
      if (left > 0) run.push(stretchOfChunk(chunk, 0, left), this.#scale);
      left -= chunk.low.length;
    }
    return run.finish(this.#scale);
  }

  /** Whether the last verdict was on so many values, and would be no different as a final one. */
  hasJudged(values: number): boolean {
    return this.#judged === values && this.#standard?.values === Math.min(values, SAMPLE_WORDS);
  }

  /** The verdict on the first `values` values, all of which have been counted. */
  judge(values: number, isLast: boolean): BatteryResult {
    this.#judged = values;
    const wanted = Math.min(values, SAMPLE_WORDS);
    const isDue = isLast || wanted < STANDARD_IS_SLOW || Math.log2(wanted) % 2 === 0;
    if (!this.#standard || (isDue && wanted > this.#standard.values)) {
      this.#standard = { values: wanted, result: this.#standardOn(wanted) };
    }
    const { result } = this.#standard;
    const results = [...result.results, ...judgeCounts(this.#totals, this.#cutter.valuesPerWord)];
    return { ...result, ...summarize(results, result.notes) };
  }
}
