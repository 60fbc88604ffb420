// Seeks the generator and the seed of a log. A report tries no seeds.
import { inspect } from '@prng/verdict';
import type { Send, Subject } from '../messages.js';
import { logOf } from './sources.js';

/** The search reads the log once more, to its end. A longer one is left to the report's algebra. */
const MOST_BYTES = 2 ** 23;

export async function trace(subject: Subject, send: Send): Promise<void> {
  if (subject.kind !== 'numbers' || subject.settings.counts) return;
  const { numbers } = subject;
  if ((typeof numbers === 'string' ? numbers.length : numbers.size) > MOST_BYTES) return;
  try {
    const { source, options } = await logOf(subject, () => {});
    send({ type: 'tracing' });
    const { origin, originGuess, reasons } = await inspect(source, options);
    send({ type: 'traced', tracing: { origin, originGuess, reasons: { origin: reasons.origin } } });
  } catch {
    // The report has read the same log, and has told the visitor what is wrong with it.
  }
}
