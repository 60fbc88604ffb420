import { OptionError, wordingOf } from '@prng/core';
import { ValueError, type Values } from '@prng/tests';
import type { Batch } from '../input/batches.js';
import type { StreamSubject } from '../sources/source.js';

type Next = IteratorResult<Batch, unknown>;

/** Waits for the next batch, or gives up on it. */
type Waiter = (next: Next | Promise<Next>) => Promise<Next | undefined>;

/** A stream's values, batch by batch. It remembers where they stand in their file. */
export class Feed {
  readonly #subject: StreamSubject;
  readonly #limit: number;
  readonly #wait: Waiter;
  #batch: Batch | undefined;
  #batchStart = 0;
  #ended = false;

  constructor(subject: StreamSubject, limit: number | undefined, wait: Waiter) {
    this.#subject = subject;
    this.#limit = limit ?? Number.POSITIVE_INFINITY;
    this.#wait = wait;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Values> {
    const source = this.#subject.batches(this.#limit);
    const batches =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    try {
      for (;;) {
        const next = await this.#wait(batches.next());
        this.#ended = next?.done === true;
        if (!next || next.done) return;
        this.#batchStart += this.#batch?.values.length ?? 0;
        this.#batch = next.value;
        yield next.value.values;
      }
    } finally {
      // The source is told to close, but not waited for: it may be stalled.
      Promise.resolve(batches.return?.(undefined)).catch(() => {});
    }
  }

  /** For text: the line of each value in the latest batch. */
  get lines(): Float64Array | undefined {
    return this.#batch?.lines;
  }

  /** How the source was started or read, around the tests' own notes. */
  notes(count: number, ofTests: string[]): string[] {
    const { file, startNotes } = this.#subject;
    if (!file) return [...startNotes, ...ofTests];
    const amount = `${this.#ended ? '' : 'the first '}${count.toLocaleString('en')} values`;
    return [`Read ${amount} as ${file.description}.`, ...ofTests, ...file.remarks];
  }

  /** Adds to a refusal the file's name, how it was read, and the line of a bad value. */
  locate(error: unknown): unknown {
    const { name, file } = this.#subject;
    if (!file || !(error instanceof RangeError)) return error;
    const line =
      error instanceof ValueError && this.#batch?.lines?.[error.index - this.#batchStart];
    const place = line ? `line ${line}, ` : '';
    return new OptionError(
      (spell) => `${name}: ${place}${wordingOf(error)(spell)} (read as ${file.description})`,
    );
  }
}
