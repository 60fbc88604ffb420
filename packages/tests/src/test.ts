// What every test is, and the three ways to make one.

import { borrowWords, giveBack } from './counting/spare.js';
import type { Outcome } from './measurement.js';
import type { Model } from './models/model.js';
import { type Chunk, sliceChunk } from './values/chunk.js';
import type { Naming } from './values/naming.js';

/** What a test sizes itself by. */
export interface Supply {
  /** How many values it may read. */
  values: number;
  /** How many different values there can be. */
  levels: number;
  /** How many the tests of exact values may count on. */
  exactLevels: number;
  /** The low bits that the values had before they were passed over. Positions count them. */
  unusedLowBits?: number;
  /** Whether they are integers in two's complement. */
  isSigned?: boolean;
  /** For values that are few enough to be counted one by one: what each place stands for. */
  naming?: Naming;
  /** In `deep`: sums of bits or of values that follow a rule are then a failure, and not only structure. */
  isStrict?: boolean;
  /** For values that are not meant to be uniform. */
  model?: Model;
  /** Leaves out the statistics whose p-values are approximations. */
  onlyExact?: boolean;
  /** Whether the values are meant to be independent. By default they are. */
  independent?: boolean;
}

/** What a test counted. The counts of several segments simply add up, and are exact to 2^53. */
export interface Counts {
  cells: Float64Array;
  wordsRead: number;
  /** How many segments they come from. */
  segments: number;
}

/** What one test made of one part of the stream. It is plain data, fit for `postMessage`. */
export interface Part {
  /** The outcomes of each repetition that had enough. */
  repeats: Outcome[][];
  valuesRead: number;
  /** In their place, for a test without an end. */
  counts?: Counts;
}

/** One repetition of a test in progress. Each word is a value, as a 32-bit binary fraction. */
export interface Tally {
  /** Reads the words that it needs from `start` on, and returns where it stopped. */
  push(words: Uint32Array, start: number, chunk?: Chunk): number;
  readonly done: boolean;
  /** `undefined` if the stream ended too early. */
  finish(): Outcome[] | undefined;
  /** For a test that only counts: what it has counted. */
  readonly counts?: Counts;
}

/** A statistical test at one size. */
export interface StatisticalTest {
  readonly name: string;
  /** Tells it from the same test at other sizes. */
  readonly setting?: string;
  /** What to list when the test is skipped. */
  readonly statistics: readonly string[];
  /** How many leading bits of a value must be random. */
  readonly bits: number;
  /** The values that one repetition needs; their mean, if `varies`. */
  readonly needs: number;
  readonly varies?: boolean;
  /** The values that one repetition reads if it can. */
  readonly reads: number;
  /** It makes use of whole blocks of so many values. */
  readonly blockLength?: number;
  readonly repetitions: number;
  /** The words that it reads, if it takes values exactly and not as fractions. */
  view?(chunk: Chunk): Uint32Array;
  /** Whether it is so cheap that it reads all that is read for the others, and a file to its end. */
  readonly cheap?: boolean;
  /** For a test without an end: how many words it reads of the segment that has this place. */
  share?(start: number, length: number): number;
  /** For a test that only counts: the outcomes of any sum of its counts. */
  conclude?(counts: Counts): Outcome[];
  /** The p-value below which its statistics are suspect; 1e-4 by default. */
  readonly suspectBelow?: number;
  /** For a test that reads only some bit positions: those, which fail together if it fails. */
  readonly positions?: number[];
  /** Begins a repetition. A test that only counts, or a cheap one, can be told how many values to read. */
  start(most?: number): Tally;
}

type Traits = Pick<
  StatisticalTest,
  'name' | 'setting' | 'statistics' | 'view' | 'positions' | 'cheap'
>;

/** No battery takes fewer values, and fewer tell nothing of their range. */
export const FEWEST_VALUES = 100;

/** The size of a test that reads blocks. Without `leastBlocks` it needs them all. */
interface BlockPlan extends Traits {
  bits?: number;
  blockLength: number;
  blocks: number;
  leastBlocks?: number;
  repetitions?: number;
}

/** What a test does with successive blocks of equal length. */
interface BlockReader {
  /** Takes the whole blocks from `start` to `end`. Blocks of one value come with their chunk. */
  read(words: Uint32Array, start: number, end: number, chunk?: Chunk): void;
  conclude(blocks: number): Outcome[];
}

/** Cuts the stream into at most `most` blocks, wherever the chunks happen to end. */
function blockTally(length: number, least: number, most: number, reader: BlockReader): Tally {
  const carried = new Uint32Array(length);
  let blocks = 0;
  let waiting = 0;
  return {
    get done() {
      return blocks === most;
    },
    push(words, start, chunk) {
      let at = start;
      while (blocks < most && at < words.length) {
        const whole = waiting
          ? 0
          : Math.min(most - blocks, Math.floor((words.length - at) / length));
        if (whole > 0) {
          reader.read(words, at, at + whole * length, chunk);
          at += whole * length;
          blocks += whole;
          continue;
        }
        const piece = words.subarray(at, at + length - waiting);
        carried.set(piece, waiting);
        at += piece.length;
        waiting = (waiting + piece.length) % length;
        if (waiting > 0) break;
        reader.read(carried, 0, length);
        blocks++;
      }
      return at;
    },
    finish: () => (blocks >= least ? reader.conclude(blocks) : undefined),
  };
}

/** A test that reads whole blocks as they come. */
export function blockTest(plan: BlockPlan, newReader: () => BlockReader): StatisticalTest {
  const { blocks, leastBlocks = blocks, bits = 1, repetitions = 1, ...traits } = plan;
  return {
    ...traits,
    bits,
    repetitions,
    needs: plan.blockLength * leastBlocks,
    reads: plan.blockLength * blocks,
    start: (most = blocks) => blockTally(plan.blockLength, leastBlocks, most, newReader()),
  };
}

/** The plan of a test that reads the first `most` values one by one, or as many as there are. */
export function firstValues(most: number) {
  return { blockLength: 1, blocks: Math.max(FEWEST_VALUES, most), leastBlocks: FEWEST_VALUES };
}

/** The plan of a cheap test that reads values one by one. */
export const allValues = (values: number) => ({
  ...firstValues(Math.min(values, 2 ** 24)),
  cheap: true,
});

/** How a sample is made of blocks. By default it holds their values as they are. */
interface Sampling {
  /** The words of the sample that each block makes. */
  width?: number;
  /** Writes those of the whole blocks in `words`. */
  write?(words: Uint32Array, sample: Uint32Array): void;
}

/** A test that gathers a sample, and then looks at it all at once. */
export function sampleTest(
  { width = 1, write = (words, sample) => sample.set(words), ...plan }: BlockPlan & Sampling,
  analyse: (sample: Uint32Array) => Outcome[],
): StatisticalTest {
  return blockTest(plan, () => {
    const sample = borrowWords(width * plan.blocks);
    let filled = 0;
    return {
      read(words, start, end) {
        write(words.subarray(start, end), sample.subarray(filled));
        filled += (width * (end - start)) / plan.blockLength;
      },
      conclude() {
        const outcomes = analyse(sample.subarray(0, filled));
        giveBack(sample);
        return outcomes;
      },
    };
  });
}

/** Adds `more` to `total`, which it returns. */
export function addCounts(total: Counts | undefined, more: Counts): Counts {
  if (!total) return more;
  for (let cell = 0; cell < total.cells.length; cell++) total.cells[cell] += more.cells[cell];
  total.wordsRead += more.wordsRead;
  total.segments += more.segments;
  return total;
}

interface CountingPlan extends Traits, Pick<StatisticalTest, 'share'> {
  reads?: number;
  count(chunk: Chunk): Float64Array;
  conclude(counts: Counts): Outcome[];
}

/** Makes a counting test a cheap one. Of a stream without an end it reads 2^24 values or more. */
export const cheapOn = (values: number) => ({ cheap: true, reads: Math.min(values, 2 ** 24) });

/** A test that counts something in the exact values of each chunk, and so can read any length. */
export function countingTest({ count, reads = Infinity, ...plan }: CountingPlan): StatisticalTest {
  const start = (most = reads): Tally => {
    let counts: Counts | undefined;
    const wordsRead = () => counts?.wordsRead ?? 0;
    return {
      get done() {
        return wordsRead() >= most;
      },
      get counts() {
        return counts;
      },
      push(words, from, chunk = { fractions: words, low: words }) {
        const end = Math.min(words.length, from + most - wordsRead());
        if (end === from) return end;
        const cells = count(sliceChunk(chunk, from, end));
        counts = addCounts(counts, { cells, wordsRead: end - from, segments: 1 });
        return end;
      },
      finish: () => (counts && wordsRead() >= FEWEST_VALUES ? plan.conclude(counts) : undefined),
    };
  };
  const view = ({ low }: Chunk) => low;
  return { ...plan, view, bits: 1, needs: FEWEST_VALUES, reads, repetitions: 1, start };
}
