import { OptionError, wordingOf } from '@prng/core';
import { SAMPLE_VALUES, type Selection, type Stream, ValueError, type Values } from '@prng/tests';
import { refuseStart } from '../generators/start.js';
import type { Batch, Input } from '../input/batches.js';
import { drawsIn, drawsText, type FoundDraws } from './draws.js';
import type { SourceOptions, Subject } from './source.js';

const isChunk = (item: unknown): item is Values =>
  typeof item === 'object' && typeof (item as Values | null)?.length === 'number';

/** From chunks, single values, or a mixture of both. */
async function* batchesOfItems(items: AsyncIterable<unknown>): AsyncGenerator<Values> {
  let singles: unknown[] = [];
  for await (const item of items) {
    if (!isChunk(item) && singles.push(item) < SAMPLE_VALUES) continue;
    yield singles as Values;
    singles = [];
    if (isChunk(item)) yield item;
  }
  yield singles as Values;
}

function openFile(file: Input, options: SourceOptions & Selection): Subject {
  const { name = file.name, bits, range = bits === undefined ? file.range : undefined } = options;
  let latest: Batch | undefined;
  let latestStart = 0;
  let hasEnded = false;
  async function* batches() {
    for await (const batch of file.batches) {
      if (!latest && options.only === undefined) stream.draws = drawsIn(batch);
      latestStart += latest?.values.length ?? 0;
      latest = batch;
      yield batch.values;
    }
    hasEnded = true;
  }
  const stream: Stream & { draws?: FoundDraws } = {
    batches: batches(),
    range,
    bits,
    storedBits: file.storedBits,
    isFinite: file.finite,
    isChecked: file.isText,
  };
  return {
    name,
    kind: 'input',
    stream,
    notes: [],
    annotate({ result, values }) {
      const amount = `${hasEnded ? '' : 'the first '}${values.toLocaleString('en')} values`;
      const notes = [`Read ${amount} as ${file.description}.`, ...result.notes, ...file.remarks];
      return { ...result, notes, ...(stream.draws && { explanation: drawsText(stream.draws) }) };
    },
    locate(error) {
      if (!(error instanceof RangeError) || !latest) return error;
      const line = error instanceof ValueError && latest.lines?.[error.index - latestStart];
      const place = line ? `line ${line}, ` : '';
      return new OptionError(
        (spell) => `${name}: ${place}${wordingOf(error)(spell)} (read as ${file.description})`,
      );
    },
  };
}

function streamOf(source: object): Stream {
  const values = source as Values;
  if (typeof values.length === 'number' && typeof values[0] !== 'object') {
    return { batches: [values], length: values.length, isFinite: true, isChecked: true };
  }
  if (Symbol.iterator in source || Symbol.asyncIterator in source) {
    return { batches: batchesOfItems(source as AsyncIterable<unknown>) };
  }
  throw new TypeError('a source is a name, a generator, a function, an array or an iterable');
}

/** Opens a file, an array, or values as they arrive. */
export function openData(source: object, options: SourceOptions & Selection): Subject {
  refuseStart(options, 'applies to a generator, not to data');
  if ('batches' in source) return openFile(source as Input, options);
  const { name = 'the data', range, bits } = options;
  const stream = { ...streamOf(source), range, bits };
  return { name, kind: 'input', stream, notes: [], annotate: ({ result }) => result };
}
