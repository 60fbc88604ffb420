import type { Outcome } from './measurement.js';

/** One repetition of a test in progress. Each word is a value, as a 32-bit binary fraction. */
export interface Tally {
  /** Reads the words that it needs from `start` on, and returns where it stopped. */
  push(words: Uint32Array, start: number): number;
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
  /** Begins a repetition. */
  start(): Tally;
}

/** What a test does with successive blocks of equal length. */
export interface BlockReader {
  /** Takes the whole blocks from `start` to `end`. */
  read(words: Uint32Array, start: number, end: number): void;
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
    push(words, start) {
      let at = start;
      while (blocks < most && at < words.length) {
        const whole = waiting
          ? 0
          : Math.min(most - blocks, Math.floor((words.length - at) / length));
        if (whole > 0) {
          reader.read(words, at, at + whole * length);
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
export interface BlockPlan extends Pick<StatisticalTest, 'name' | 'setting' | 'statistics'> {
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
