import { TestSession } from '@prng/tests';
import type { Pace } from '../pace.js';
import type { StreamSubject } from '../sources/source.js';
import { Feed } from './feed.js';
import { limitFor, MOST_VALUES, selectionOf, type TestOptions, type Trial } from './trial.js';

/** The batteries of fixed size must get all that they need, however slow the source. */
const sizesItself = ({ battery = 'standard', only }: TestOptions) =>
  (battery === 'standard' || battery === 'quick') && only === undefined;

/** Tests numbers in one pass, and keeps the first `keep` of them. */
export async function testStream(
  subject: StreamSubject,
  options: TestOptions,
  pace: Pace,
  keep = 0,
): Promise<Trial> {
  const { file, cost = 1 } = subject;
  const limit = options.limit ?? (sizesItself(options) ? limitFor(cost) : undefined);
  const session = new TestSession({
    ...selectionOf(options),
    ...subject.range,
    limit,
    keep,
    storedBits: file?.storedBits,
  });
  const expected = Math.min(subject.length ?? MOST_VALUES, limit ?? Number.POSITIVE_INFINITY);
  // Data that has an end is read to it. A pipe or a generator may have none.
  const hasEnd = file ? file.finite : subject.length !== undefined;
  const readsAll = limit === undefined && hasEnd && (file?.isText !== false || session.readsToEnd);
  const feed = new Feed(subject, limit, (next) => pace.wait(next));
  try {
    for await (const values of feed) {
      session.push(values);
      await pace.breathe(session.count / expected);
      if (session.done && !readsAll) break;
    }
    const result = session.finish();
    const { count, sample, kept } = session;
    return { ...result, notes: feed.notes(count, result.notes), sample, kept };
  } catch (error) {
    throw feed.locate(error);
  }
}
