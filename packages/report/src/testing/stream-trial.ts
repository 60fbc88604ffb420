import { type Draws, TestSession } from '@prng/tests';
import type { Pace } from '../pace.js';
import type { StreamSubject } from '../sources/source.js';
import { drawsIn, drawsText, type FoundDraws } from './draws.js';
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
  const newSession = (draws?: Draws) =>
    new TestSession({
      ...selectionOf(options),
      ...subject.range,
      draws,
      limit,
      keep: draws ? 0 : keep,
      storedBits: file?.storedBits,
    });
  let session = newSession();
  let draws: FoundDraws | undefined;
  const expected = Math.min(subject.length ?? MOST_VALUES, limit ?? Number.POSITIVE_INFINITY);
  // Data that has an end is read to it. A pipe or a generator may have none.
  const hasEnd = file ? file.finite : subject.length !== undefined;
  const readsAll = limit === undefined && hasEnd && (file?.isText !== false || session.readsToEnd);
  const feed = new Feed(subject, limit, (next) => pace.wait(next));
  try {
    for await (const values of feed) {
      if (session.count === 0 && options.only === undefined) {
        draws = drawsIn({ values, lines: feed.lines });
        if (draws) session = newSession(draws);
      }
      session.push(values);
      await pace.breathe(session.count / expected);
      if (session.done && !readsAll) break;
    }
    const result = session.finish();
    const { count, sample, kept } = session;
    const notes = feed.notes(count, result.notes);
    return { ...result, ...(draws && { explanation: drawsText(draws) }), notes, sample, kept };
  } catch (error) {
    throw feed.locate(error);
  }
}
