import { type Selection, TestSession, ValueError } from '@prng/tests';
import type { Batch } from '../input/batches.js';
import { type InputOptions, openInput } from '../input/reading.js';
import { withProgress } from '../terminal/progress.js';
import type { Trial } from './trials.js';

/** Tests a file or standard input in one pass. */
export async function testInput(
  path: string,
  options: InputOptions,
  selection: Selection,
): Promise<Trial> {
  const name = path === '-' ? 'standard input' : path;
  const { range, bits } = options;
  // Mistakes in the options are reported before any input is awaited.
  new TestSession({ ...selection, range, bits });
  const input = await openInput(path, name, options);
  const session = new TestSession({ ...selection, range, bits, storedBits: input.storedBits });
  let [batch, batchStart, stopped]: [Batch | undefined, number, boolean] = [undefined, 0, false];
  try {
    await withProgress(`Reading ${name}`, async (progress) => {
      for await (batch of input.batches) {
        batchStart = session.count;
        session.push(batch.values);
        progress.show(`${session.count.toLocaleString('en')} values`);
        // A text file is checked to its end. A pipe may have none.
        stopped = session.done && !input.checkAll;
        if (stopped) break;
      }
    });
    const result = session.finish();
    const count = session.count.toLocaleString('en');
    const notes = [
      `Read ${stopped ? `the first ${count} values, all that the tests use,` : `${count} values`} as ${input.description}.`,
      ...result.notes,
      ...input.remarks,
    ];
    return { name, ...result, notes, sample: session.sample };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const line =
      error instanceof ValueError &&
      (batch as Batch | undefined)?.lines?.[error.index - batchStart];
    const message = line ? `line ${line}, ${error.message}` : error.message;
    throw new RangeError(`${name}: ${message} (read as ${input.description})`);
  } finally {
    input.close();
  }
}
