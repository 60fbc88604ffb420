import { OptionError } from '@prng/core';
import {
  areShuffles,
  type Input,
  type Items,
  parseExpectation,
  SAMPLE_VALUES,
  type Stream,
  type Values,
} from '@prng/tests';
import { asValue } from '@prng/tests/internal';
import { refuseStart } from '../generators/start.js';
import { openFile } from './file.js';
import { lookAhead } from './look-ahead.js';
import type { OpenOptions, Subject } from './source.js';

const isChunk = (item: unknown): item is Values =>
  typeof item === 'object' && typeof (item as Values | null)?.length === 'number';

/** So many lists show whether they are shuffles, unless they are so long that they must be chunks. */
const TELLING_LISTS = 64;
const LONGEST_SHUFFLE = 4096;

interface Gathered {
  values: Values | Items;
  areShuffles: boolean;
}

/**
 * From chunks, single values, or a mixture of both. Lists that are shuffles are single values, and the
 * first of them show whether they are, unless that is `stated`.
 */
async function* gather(items: AsyncIterable<unknown>, stated?: boolean): AsyncGenerator<Gathered> {
  let waiting: unknown[] = [];
  let shuffled = stated;
  function* flush(): Generator<Gathered> {
    shuffled ??= areShuffles(waiting);
    const batches = !shuffled && isChunk(waiting[0]) ? (waiting as Values[]) : [waiting];
    for (const values of batches) yield { values, areShuffles: shuffled };
    waiting = [];
  }
  for await (const item of items) {
    if (waiting.length > 0 && isChunk(item) !== isChunk(waiting[0])) yield* flush();
    const mayShuffle = isChunk(item) && (shuffled ?? item.length <= LONGEST_SHUFFLE);
    // The source may use the same array again.
    waiting.push(mayShuffle ? Array.from(item as ArrayLike<unknown>) : item);
    const most = isChunk(item) ? (mayShuffle ? TELLING_LISTS : 1) : SAMPLE_VALUES;
    if (waiting.length >= most) yield* flush();
  }
  yield* flush();
}

function streamOfCounts(source: object): Stream {
  if (typeof source === 'function' || source instanceof String) {
    throw new OptionError((spell) => `${spell('counts')} applies to data, not to a generator`);
  }
  const pairs =
    Symbol.iterator in source ? [...(source as Iterable<unknown>)] : Object.entries(source);
  const table = pairs.map((pair, i) =>
    Array.isArray(pair) ? [asValue(pair[0]), pair[1]] : [i, pair],
  );
  return { batches: [table], holdsCounts: true };
}

async function streamOf(source: object, options: OpenOptions): Promise<Stream> {
  const { counts, expect } = options;
  if (counts) return streamOfCounts(source);
  const values = source as Values;
  const areLists = expect === undefined ? undefined : parseExpectation(expect).lists !== undefined;
  const areItems = expect !== undefined && !isChunk(values[0]);
  if (
    typeof values.length === 'number' &&
    (typeof values[0] !== 'object' || areLists || areItems)
  ) {
    return { batches: [values], length: values.length, isFinite: true, isChecked: true };
  }
  if (!(Symbol.iterator in source || Symbol.asyncIterator in source)) {
    throw new TypeError('a source is a name, a generator, a function, an array or an iterable');
  }
  const gathered = gather(source as AsyncIterable<unknown>, areLists);
  const { first, all } = await lookAhead(gathered, options);
  async function* batches() {
    for await (const batch of all) yield batch.values;
  }
  return {
    batches: batches(),
    expect: expect === undefined && first?.areShuffles ? 'shuffle' : undefined,
  };
}

/** Opens a file, an array, or values as they arrive. */
export async function openData(source: object, options: OpenOptions): Promise<Subject> {
  refuseStart(options, 'applies to a generator, not to data');
  if ('batches' in source) return openFile(source as Input, options);
  const { name = 'the data', range, bits } = options;
  const stream = { ...(await streamOf(source, options)), range, bits };
  return { name, kind: 'input', stream, notes: [], annotate: ({ result }) => result };
}
