import { SAMPLE_VALUES, type Values } from '@prng/tests';

/** Values in order. All batches but the last are full, so a bad value is found in its own batch. */
export interface Batch {
  values: Values;
  /** Each value's line, for text. */
  lines?: Float64Array;
}

/** How a format is read. */
export interface Reader {
  batches: AsyncIterable<Batch>;
  /** In words, for the user. */
  description: string;
  /** The width of the words that the file says it holds. */
  storedBits?: number;
  /** What else the user should know. It may grow while the batches are read. */
  remarks: string[];
}

/** A file of numbers, ready to be read once. */
export interface Input extends Reader {
  name: string;
  /** Whether it should be checked to its end, even when the tests have enough. */
  checkAll: boolean;
}

export const lineError = (line: number, problem: string): RangeError =>
  new RangeError(`line ${line}: ${problem}`);

/** Gathers values from text into batches. */
export class Batcher {
  #values = new Float64Array(SAMPLE_VALUES);
  #lines = new Float64Array(SAMPLE_VALUES);
  #length = 0;
  #full: Batch[] = [];

  add(value: number, line: number): void {
    this.#values[this.#length] = value;
    this.#lines[this.#length++] = line;
    if (this.#length < SAMPLE_VALUES) return;
    this.#full.push({ values: this.#values, lines: this.#lines });
    [this.#values, this.#lines, this.#length] = [
      new Float64Array(SAMPLE_VALUES),
      new Float64Array(SAMPLE_VALUES),
      0,
    ];
  }

  /** The batches filled since the last call. */
  take(): Batch[] {
    return this.#full.splice(0);
  }

  /** Those, and the unfinished one. */
  finish(): Batch[] {
    const last = { values: this.#values.subarray(0, this.#length), lines: this.#lines };
    return this.#length > 0 ? [...this.take(), last] : this.take();
  }
}
