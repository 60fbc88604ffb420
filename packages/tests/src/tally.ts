import type { Chunk } from './input/chunk.js';
import type { Outcome } from './measurement.js';

/** One repetition of a test in progress. Each word is a value, as a 32-bit binary fraction. */
export interface Tally {
  /** Reads the words that it needs from `start` on, and returns where it stopped. */
  push(words: Uint32Array, start: number, chunk?: Chunk): number;
  readonly done: boolean;
  /** `undefined` if the stream ended too early. */
  finish(): Outcome[] | undefined;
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
  readonly repetitions: number;
  /** The words that it reads, if it takes values exactly and not as fractions. */
  view?(chunk: Chunk): Uint32Array;
  /** Whether it is so cheap that it reads all that is read for the others, and a file to its end. */
  readonly cheap?: boolean;
  /** The tail below which its statistics are suspect; 1e-4 by default. */
  readonly suspectBelow?: number;
  /** For a test that reads only some bit positions: those, which fail together if it fails. */
  readonly positions?: number[];
  /** Begins a repetition. */
  start(): Tally;
}

/** What a test does with successive blocks of equal length. */
export interface BlockReader {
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

/** The size of a test that reads blocks. Without `leastBlocks` it needs them all. */
export interface BlockPlan
  extends Pick<StatisticalTest, 'name' | 'setting' | 'statistics' | 'view'> {
  bits?: number;
  blockLength: number;
  blocks: number;
  leastBlocks?: number;
  repetitions?: number;
}

export function blockTest(plan: BlockPlan, newReader: () => BlockReader): StatisticalTest {
  const { blockLength, blocks, leastBlocks = blocks, bits = 1, repetitions = 1, ...names } = plan;
  return {
    ...names,
    bits,
    repetitions,
    needs: blockLength * leastBlocks,
    reads: blockLength * blocks,
    start: () => blockTally(blockLength, leastBlocks, blocks, newReader()),
  };
}

type Names = Pick<StatisticalTest, 'name' | 'setting' | 'statistics' | 'view'>;

/** No battery takes fewer values, and fewer tell nothing of their range. */
export const FEWEST_VALUES = 100;

/** A test that looks at the first `most` values all at once, or at as many as there are. */
export function sampleTest(
  names: Names,
  most: number,
  analyse: (sample: Uint32Array) => Outcome[],
): StatisticalTest {
  const blocks = Math.max(FEWEST_VALUES, most);
  return blockTest({ ...names, blockLength: 1, blocks, leastBlocks: FEWEST_VALUES }, () => {
    const sample = new Uint32Array(blocks);
    let filled = 0;
    return {
      read(words, start, end) {
        sample.set(words.subarray(start, end), filled);
        filled += end - start;
      },
      conclude: (count) => analyse(sample.subarray(0, count)),
    };
  });
}

/** What a cheap test asks of a source without an end, if no other test reads more. */
const CHEAP_VALUES = 2 ** 24;

/** A test that counts something in every chunk that comes. */
export function cheapTest(
  names: Names,
  values: number,
  newReader: () => { read(chunk: Chunk): void; conclude(count: number): Outcome[] },
): StatisticalTest {
  const start = (): Tally => {
    const { read, conclude } = newReader();
    let count = 0;
    return {
      done: false,
      push(words, _start, chunk = { fractions: words, low: words }) {
        read(chunk);
        count += words.length;
        return words.length;
      },
      finish: () => (count >= FEWEST_VALUES ? conclude(count) : undefined),
    };
  };
  const reads = Math.min(values, CHEAP_VALUES);
  return {
    ...names,
    view: ({ low }) => low,
    cheap: true,
    bits: 1,
    needs: FEWEST_VALUES,
    reads,
    repetitions: 1,
    start,
  };
}
