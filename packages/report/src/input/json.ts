import { OptionError } from '@prng/core';
import { lineError, type Reader } from './batches.js';
import { scan, type Text } from './lines.js';
import { exactly, spellingOf } from './numerals.js';

const plain = spellingOf([]);

/** A flat array is read as it comes, whatever its size. */
function flatArray({ chunks }: Text): Reader {
  let state: 'before' | 'opened' | 'value' | 'comma' | 'closed' = 'before';
  async function* batches() {
    yield* scan(chunks, { words: /[[\],]|[^\s[\],]+/, cuts: /[\s,]/ }, (word, line, batcher) => {
      if (state === 'before' && word === '[') state = 'opened';
      else if (state === 'before' || state === 'closed')
        throw lineError(line, `"${word}" stands outside the array`);
      else if (word === ']') state = 'closed';
      else if (word === ',' && state === 'value') state = 'comma';
      else {
        batcher.add(plain.parse(word === ',' ? '' : word, line), line);
        state = 'value';
      }
    });
    if (state !== 'closed')
      throw new RangeError('the array has no closing "]", so the file is cut short');
  }
  return { batches: batches(), description: 'a JSON array', remarks: [] };
}

const isNumber = (item: unknown) =>
  typeof item === 'number' || (typeof item === 'string' && /^-?[\d.]+(e[-+]?\d+)?$/i.test(item));

/** The lists of values in a document by name: an object's arrays, or the fields of an array's items. */
function columnsOf(document: unknown): Map<string, unknown[]> {
  if (!Array.isArray(document)) {
    const arrays = Object.entries(Object(document)).filter((entry): entry is [string, unknown[]] =>
      Array.isArray(entry[1]),
    );
    return new Map(
      arrays.flatMap(([key, items]) =>
        typeof items[0] === 'object' ? [...columnsOf(items)] : [[key, items]],
      ),
    );
  }
  const keys = Object.keys(Object(document[0]));
  const title = (key: string) => (Array.isArray(document[0]) ? String(Number(key) + 1) : key);
  return new Map(keys.map((key) => [title(key), document.map((item) => item?.[key])]));
}

/** Integers of 16 digits or more are put in quotes, since JSON.parse would round them. */
const STRING_OR_LONG_INTEGER = /"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

async function nested({ chunks }: Text, column?: string): Promise<Reader> {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  let document: unknown;
  try {
    document = JSON.parse(
      text.replace(STRING_OR_LONG_INTEGER, (match) => (match[0] === '"' ? match : `"${match}"`)),
    );
  } catch (error) {
    throw new RangeError(`it is not valid JSON: ${(error as Error).message}`);
  }
  const columns = columnsOf(document);
  const numeric = [...columns.keys()].filter((key) => isNumber(columns.get(key)?.[0]));
  const key = column ?? (numeric.length === 1 ? numeric[0] : undefined);
  const items = key === undefined ? undefined : columns.get(key);
  if (!items) {
    if (numeric.length === 0) throw new RangeError('the JSON holds no list of numbers');
    throw new OptionError(
      (spell) =>
        `${column ? `there is no "${column}"` : 'the JSON holds several lists'}: choose ${numeric.join(' or ')} with ${spell('column')}`,
    );
  }
  const bad = items.findIndex((item) => !isNumber(item));
  if (bad >= 0)
    throw new RangeError(
      `item ${bad + 1} of "${key}" is ${JSON.stringify(items[bad])}, not a number`,
    );
  async function* batches() {
    yield {
      values: (items as unknown[]).map((item) =>
        typeof item === 'string' ? exactly(item) : item,
      ) as number[],
    };
  }
  return { batches: batches(), description: `"${key}" in JSON`, remarks: [] };
}

export function jsonReader(text: Text, column?: string): Reader | Promise<Reader> {
  if (/^\s*(\{|\[\s*[[{])/.test(text.head.slice(0, 20).join(''))) return nested(text, column);
  if (column !== undefined)
    throw new OptionError(
      (spell) => `a flat JSON array has no columns: leave out ${spell('column')}`,
    );
  return flatArray(text);
}
