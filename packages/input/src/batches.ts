import { type Batch, type Input, SAMPLE_VALUES } from '@prng/tests';

/** How a format is read. */
export type Reader = Omit<Input, 'name' | 'finite' | 'isText'>;

export const lineError = (line: number, problem: string): RangeError =>
  new RangeError(`line ${line}: ${problem}`);

/** A batch as it is filled. */
class Page {
  readonly values = new Float64Array(SAMPLE_VALUES);
  readonly lines = new Float64Array(SAMPLE_VALUES);
  /** Integers that a double would round, by their place. */
  readonly large = new Map<number, bigint>();
  length = 0;

  get batch(): Batch {
    const { large, lines } = this;
    const numbers = this.values.subarray(0, this.length);
    const values =
      large.size > 0 ? Array.from(numbers, (value, i) => large.get(i) ?? value) : numbers;
    return { values, lines };
  }
}

/** The last values may turn out to be a summary, so this many can always be taken back. */
const REVOCABLE = 256;

/** The sum of some values, and the largest of their sizes. */
export interface Totals {
  sum: number;
  largest: number;
}

function addTo(totals: Totals, values: Float64Array): Totals {
  let { sum, largest } = totals;
  for (let i = 0; i < values.length; i++) {
    sum += values[i];
    largest = Math.max(largest, Math.abs(values[i]));
  }
  return { sum, largest };
}

/** Gathers values from text into batches. */
export class Batcher {
  /** How many values it has had. */
  count = 0;
  /** Those that have not been taken. The last is being filled. */
  readonly #pages = [new Page()];
  #page = this.#pages[0];
  #ofTaken: Totals = { sum: 0, largest: 0 };

  add(value: number | bigint | bigint[], line: number): void {
    if (typeof value === 'object') {
      for (const part of value) this.add(part, line);
      return;
    }
    if (this.#page.length === SAMPLE_VALUES) {
      this.#page = new Page();
      this.#pages.push(this.#page);
    }
    const page = this.#page;
    if (typeof value === 'bigint') page.large.set(page.length, value);
    page.values[page.length] = Number(value);
    page.lines[page.length++] = line;
    this.count++;
  }

  /** Takes back all but the first `count` values. */
  truncate(count: number): void {
    for (; this.count > count; this.count--) {
      if (this.#page.length === 0) {
        this.#pages.pop();
        this.#page = this.#pages[this.#pages.length - 1];
      }
      this.#page.large.delete(--this.#page.length);
    }
  }

  /** The last `count` values, and the totals of all before them. */
  split(count: number): { last: Float64Array; before: Totals } {
    const held = Float64Array.from(
      this.#pages.flatMap(({ values, length }) => [...values.subarray(0, length)]),
    );
    return { last: held.subarray(-count), before: addTo(this.#ofTaken, held.subarray(0, -count)) };
  }

  /** The full batches that are safe from being taken back. */
  take(): Batch[] {
    const held = this.#page.length < REVOCABLE ? 2 : 1;
    const pages = this.#pages.splice(0, Math.max(0, this.#pages.length - held));
    for (const { values } of pages) this.#ofTaken = addTo(this.#ofTaken, values);
    return pages.map(({ batch }) => batch);
  }

  /** All that are left. */
  finish(): Batch[] {
    return this.#pages.filter(({ length }) => length > 0).map(({ batch }) => batch);
  }
}
