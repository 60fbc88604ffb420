import { type Batch, type Input, SAMPLE_VALUES, type Values } from '@prng/tests';

/** How a format is read. */
export type Reader = Omit<Input, 'name' | 'finite' | 'isText'>;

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
