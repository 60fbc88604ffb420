import { OptionError, wordingOf } from '@prng/core';
import { TestSession, ValueError } from '@prng/tests';
import type { Batch } from '../input/batches.js';
import type { Pace } from '../pace.js';
import type { StreamSubject } from '../sources/source.js';
import { limitFor, MOST_VALUES, selectionOf, type TestOptions, type Trial } from './trial.js';

/** The batteries of fixed size must get all that they need, however slow the source. */
const sizesItself = ({ battery = 'quick', only }: TestOptions) =>
  battery === 'quick' && only === undefined;

/** Adds to an error the file's name, how it was read, and the line of a bad value. */
function locate(error: RangeError, { name, file }: StreamSubject, line?: number): RangeError {
  if (!file) return error;
  const place = line ? `line ${line}, ` : '';
  return new OptionError(
    (spell) => `${name}: ${place}${wordingOf(error)(spell)} (read as ${file.description})`,
  );
}

/** Tests numbers in one pass. */
export async function testStream(
  subject: StreamSubject,
  options: TestOptions,
  pace: Pace,
): Promise<Trial> {
  const { file, cost = 1 } = subject;
  const limit = options.limit ?? (sizesItself(options) ? limitFor(cost) : undefined);
  const session = new TestSession({
    ...selectionOf(options),
    ...subject.range,
    limit,
    storedBits: file?.storedBits,
  });
  const expected = Math.min(subject.length ?? MOST_VALUES, limit ?? Number.POSITIVE_INFINITY);
  // Data that has an end is checked to it. A pipe or a generator may have none.
  const readsAll = limit === undefined && (file ? file.checkAll : subject.length !== undefined);
  const source = subject.batches(limit ?? Number.POSITIVE_INFINITY);
  const batches =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();

  let batch: Batch | undefined;
  let batchStart = 0;
  let ended = false;
  try {
    while (readsAll || !session.done) {
      const next = await pace.wait(batches.next());
      ended = next.done === true;
      if (next.done) break;
      batch = next.value;
      batchStart = session.count;
      session.push(batch.values);
      await pace.breathe(session.count / expected);
    }
    const result = session.finish();
    const count = session.count.toLocaleString('en');
    const amount = ended ? `${count} values` : `the first ${count} values, all that the tests use,`;
    const notes = file
      ? [`Read ${amount} as ${file.description}.`, ...result.notes, ...file.remarks]
      : [...subject.startNotes, ...result.notes];
    return { ...result, notes, sample: session.sample };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const line = error instanceof ValueError ? batch?.lines?.[error.index - batchStart] : undefined;
    throw locate(error, subject, line);
  } finally {
    // The source is told to close, but not waited for: it may be stalled.
    Promise.resolve(batches.return?.(undefined)).catch(() => {});
  }
}
