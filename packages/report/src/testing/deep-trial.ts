import { OptionError, type RandomGenerator } from '@prng/core';
import { deepTests, SAMPLE_VALUES } from '@prng/tests';
import type { Batch } from '../input/batches.js';
import { type Control, Pace } from '../pace.js';
import type { StreamSubject, Subject } from '../sources/source.js';
import { Feed } from './feed.js';
import type { TestOptions, Trial } from './trial.js';

function* wordsOf(original: RandomGenerator): Generator<Batch> {
  const rng = original.clone();
  const values = new Uint32Array(SAMPLE_VALUES);
  for (;;) yield { values: rng.fill(values) };
}

/** Of our own generators, the deep battery reads the words that samplers draw. */
function asStream(subject: Subject): StreamSubject {
  if (subject.kind !== 'known') return subject;
  return {
    ...subject,
    kind: 'generator',
    range: { bits: 32 },
    batches: () => wordsOf(subject.rng),
  };
}

/** The longest that a timer can wait, in seconds: almost 25 days. */
const LONGEST_TIME = 2_000_000;

function checkOptions({ only, weight, time = 1 }: TestOptions): void {
  if (only !== undefined || weight !== undefined) {
    throw new OptionError(
      (spell) => `${spell('battery', 'deep')} runs all of its tests, and no others`,
    );
  }
  if (!(time > 0 && time <= LONGEST_TIME)) {
    throw new OptionError(
      (spell) =>
        `${spell('time')} must be above 0 and at most ${LONGEST_TIME} seconds, not ${time}`,
    );
  }
}

/**
 * The verdict at each doubling. The time and the signal only end the reading, so that the last
 * verdict is on all that was read until then.
 */
export async function* deepTrials(
  subject: Subject,
  options: TestOptions & Control,
  progress: (share: number) => void,
  keep: number,
): AsyncGenerator<Trial> {
  checkOptions(options);
  const { time, maxBytes, limit, pool, signal } = options;
  const stream = asStream(subject);
  const stop = new AbortController();
  const stopReading = () => stop.abort();
  const timer = time === undefined ? undefined : setTimeout(stopReading, 1000 * time);
  signal?.addEventListener('abort', stopReading);
  const pace = new Pace({ signal: stop.signal }, 'testing');
  const started = Date.now();
  let bytes = 0;
  const feed = new Feed(stream, limit, async (next) => {
    try {
      const [batch] = await Promise.all([pace.wait(next), pace.breathe(0)]);
      progress(
        Math.max(time ? (Date.now() - started) / 1000 / time : 0, maxBytes ? bytes / maxBytes : 0),
      );
      return batch;
    } catch (error) {
      if (stop.signal.aborted) return undefined;
      throw error;
    }
  });
  try {
    const { storedBits } = stream.file ?? {};
    for await (const step of deepTests(feed, {
      ...stream.range,
      storedBits,
      maxBytes,
      limit,
      pool,
      keep,
    })) {
      bytes = step.bytes;
      yield { ...step, notes: feed.notes(step.values, step.notes) };
    }
  } catch (error) {
    throw feed.locate(error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stopReading);
  }
}
