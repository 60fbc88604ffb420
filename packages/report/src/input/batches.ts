import { type Expectation, type RangeOptions, SAMPLE_VALUES, type Values } from '@prng/tests';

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
  /** The range of the values, where the format settles it. */
  range?: RangeOptions['range'];
  /** The words that the values 0, 1, 2, ... stand for. It may grow while the batches are read. */
  symbols?: readonly string[];
  /** What the values were read as. Those of a shuffle are lists of items. */
  expect?: Expectation;
  /** Whether the values are pairs, of a value and how often it came. */
  holdsCounts?: boolean;
  /** What else the user should know. It may grow while the batches are read. */
  remarks: string[];
}

/** A file of numbers, ready to be read once. */
export interface Input extends Reader {
  name: string;
  /** Whether it is sure to end, as a file is and a pipe is not. */
  finite: boolean;
  /** Text is checked to its end, even when the tests have enough. */
  isText: boolean;
}

export const lineError = (line: number, problem: string): RangeError =>
  new RangeError(`line ${line}: ${problem}`);

/** Gathers values from text into batches. */
export class Batcher {
  #values = new Float64Array(SAMPLE_VALUES);
  #lines = new Float64Array(SAMPLE_VALUES);
  #length = 0;
  /** Integers that a double would round, by their place in the batch. */
  #large = new Map<number, bigint>();
  #full: Batch[] = [];

  add(value: number | bigint | bigint[], line: number): void {
    if (typeof value === 'object') {
      for (const part of value) this.add(part, line);
      return;
    }
    if (typeof value === 'bigint') this.#large.set(this.#length, value);
    else this.#values[this.#length] = value;
    this.#lines[this.#length++] = line;
    if (this.#length === SAMPLE_VALUES) this.#close();
  }

  #close(): void {
    const numbers = this.#values.subarray(0, this.#length);
    const large = this.#large;
    const values =
      large.size > 0 ? Array.from(numbers, (value, i) => large.get(i) ?? value) : numbers;
    this.#full.push({ values: values as Values, lines: this.#lines });
    this.#values = new Float64Array(SAMPLE_VALUES);
    this.#lines = new Float64Array(SAMPLE_VALUES);
    this.#large = new Map();
    this.#length = 0;
  }

  /** The batches filled since the last call. */
  take(): Batch[] {
    return this.#full.splice(0);
  }

  /** Those, and the unfinished one. */
  finish(): Batch[] {
    if (this.#length > 0) this.#close();
    return this.take();
  }
}
