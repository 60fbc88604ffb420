import { OptionError, wordingOf } from '@prng/core';
import {
  areShuffles,
  asValue,
  type Batch,
  type Input,
  type Items,
  parseExpectation,
  SAMPLE_VALUES,
  type Selection,
  type Stream,
  ValueError,
  type Values,
} from '@prng/tests';
import { refuseStart } from '../generators/start.js';
import { drawsIn, drawsText, type FoundDraws } from './draws.js';
import type { SourceOptions, Subject } from './source.js';

const isChunk = (item: unknown): item is Values =>
  typeof item === 'object' && typeof (item as Values | null)?.length === 'number';

/** So many lists show whether they are shuffles, unless they are so long that they must be chunks. */
const TELLING_LISTS = 64;
const LONGEST_SHUFFLE = 4096;

/** From chunks, single values, or a mixture of both. Lists that are shuffles are single values. */
async function* batchesOfItems(
  items: AsyncIterable<unknown>,
  stream: Stream,
  isStated: boolean,
): AsyncGenerator<Values> {
  let waiting: unknown[] = [];
  let isTold = isStated;
  function* flush() {
    if (!isTold && areShuffles(waiting)) stream.expect = 'shuffle';
    isTold = true;
    const arePieces = stream.expect !== 'shuffle' && isChunk(waiting[0]);
    yield* (arePieces ? waiting : [waiting]) as Values[];
    waiting = [];
  }
  for await (const item of items) {
    if (waiting.length > 0 && isChunk(item) !== isChunk(waiting[0])) yield* flush();
    const mayShuffle =
      isChunk(item) && item.length <= LONGEST_SHUFFLE && (!isTold || stream.expect === 'shuffle');
    // The source may use the same array again.
    waiting.push(mayShuffle ? Array.from(item as ArrayLike<unknown>) : item);
    const most = isChunk(item) ? (mayShuffle ? TELLING_LISTS : 1) : SAMPLE_VALUES;
    if (waiting.length >= most) yield* flush();
  }
  yield* flush();
}

function openFile(file: Input, options: SourceOptions & Selection): Subject {
  const { name = file.name, bits, expect = file.expect } = options;
  const { symbols, holdsCounts } = file;
  const isStated = expect !== undefined;
  const { range = bits === undefined && !isStated ? file.range : undefined } = options;
  if (options.counts && !holdsCounts)
    throw new RangeError(`${name} was not read as counts: pass counts to readNumbers`);
  const weights = isStated ? parseExpectation(expect).weights : undefined;
  const words = new Map([...(weights?.keys() ?? [])].map((word) => [word.toUpperCase(), word]));
  const wordsOf = (places: Values | Items) =>
    Array.from(places as ArrayLike<number>, (place) => {
      const symbol = symbols?.[place] as string;
      return file.expect === undefined ? (words.get(symbol.toUpperCase()) ?? symbol) : symbol;
    });
  let latest: Batch | undefined;
  let latestStart = 0;
  let hasEnded = false;
  async function* batches() {
    for await (const batch of file.batches) {
      if (!latest && options.only === undefined && !isStated && !holdsCounts)
        stream.draws = drawsIn(batch);
      latestStart += latest?.values.length ?? 0;
      latest = batch;
      yield symbols && isStated ? wordsOf(batch.values) : batch.values;
    }
    hasEnded = true;
  }
  const stream: Stream & { draws?: FoundDraws } = {
    batches: batches(),
    range,
    bits,
    expect,
    symbols,
    holdsCounts,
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
      const amount = `${hasEnded ? '' : 'the first '}${values.toLocaleString('en')} ${expect === 'shuffle' ? 'rows' : 'values'}`;
      const notes = [`Read ${amount} as ${file.description}.`, ...result.notes, ...file.remarks];
      const results = result.results.map((one) => {
        const line =
          one.test === 'impossible-value' && latest?.lines?.[Number(one.value) - 1 - latestStart];
        return line ? { ...one, evidence: `line ${line}, ${one.evidence}` } : one;
      });
      return {
        ...result,
        results,
        notes,
        ...(stream.draws && { explanation: drawsText(stream.draws) }),
      };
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

function streamOf(source: object, { counts, expect }: SourceOptions & Selection): Stream {
  if (counts) {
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
  const values = source as Values;
  const isShuffled = expect !== undefined && parseExpectation(expect).name === 'shuffle';
  if (typeof values.length === 'number' && (typeof values[0] !== 'object' || isShuffled)) {
    return { batches: [values], length: values.length, isFinite: true, isChecked: true };
  }
  if (!(Symbol.iterator in source || Symbol.asyncIterator in source)) {
    throw new TypeError('a source is a name, a generator, a function, an array or an iterable');
  }
  const stream: Stream = { batches: [], expect: isShuffled ? 'shuffle' : undefined };
  stream.batches = batchesOfItems(source as AsyncIterable<unknown>, stream, expect !== undefined);
  return stream;
}

/** Opens a file, an array, or values as they arrive. */
export function openData(source: object, options: SourceOptions & Selection): Subject {
  refuseStart(options, 'applies to a generator, not to data');
  if ('batches' in source) return openFile(source as Input, options);
  const { name = 'the data', range, bits } = options;
  const stream = Object.assign(streamOf(source, options), { range, bits });
  return { name, kind: 'input', stream, notes: [], annotate: ({ result }) => result };
}
