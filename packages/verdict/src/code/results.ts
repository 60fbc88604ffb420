// Turns what code returns into the values that a file of those results would give.
import type { Input } from '@prng/tests';
import {
  areHexadecimal,
  isBase64,
  isErrorValue,
  recurIn,
  storedBitsOf,
  uuidReading,
} from '@prng/tests/internal';
import { isList } from './meaning.js';

type Numbers = ArrayLike<number | bigint>;

export interface ResultReader
  extends Pick<Input, 'description' | 'range' | 'storedBits' | 'symbols' | 'rowLength'> {
  /** `undefined` for a result that is not of the kind of the first ones. */
  valuesOf(result: unknown): Numbers | undefined;
}

const NUMERAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i;

/** The digits of 2^64. Longer strings of digits are read one by one. */
const LONGEST_INTEGER = 20;
const LONGEST_HEXADECIMAL = 16;
const SHORTEST_BASE64 = 11;
const BYTES = { range: { min: 0, max: 255 }, storedBits: 8 };

/** Doubles are quicker, and bigints are exact. */
const exactly = (value: bigint) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

const isWord = (result: unknown) =>
  (typeof result === 'string' && !isErrorValue(result)) || typeof result === 'boolean';

/** A reader for results that are texts of one pattern. */
const ofTexts =
  (pattern: RegExp, valuesOf: (text: string) => Numbers | undefined) => (result: unknown) =>
    typeof result === 'string' && pattern.test(result) ? valuesOf(result) : undefined;

function symbolReader(sample: Iterable<string>, kind: string, split: (text: string) => string[]) {
  const symbols = [...new Set(sample)].sort();
  const places = new Map(symbols.map((symbol, place) => [symbol, place]));
  return {
    description: `${kind}, with ${symbols.length === 1 ? 'one symbol' : `${symbols.length} symbols`} numbered from 0`,
    range: { min: 0, max: Math.max(1, symbols.length - 1) },
    symbols,
    valuesOf(result: unknown) {
      const values = isWord(result) && split(String(result)).map((part) => places.get(part) ?? -1);
      return values && !values.includes(-1) ? values : undefined;
    },
  };
}

function hexadecimalReader(texts: string[]): ResultReader {
  const digits = /^(0x)?[\da-f]+$/i;
  const bare = (text: string) => text.replace(/^0x/i, '');
  if (texts.every((text) => bare(text).length <= LONGEST_HEXADECIMAL)) {
    const valuesOf = ofTexts(digits, (text) => [exactly(BigInt(`0x${bare(text)}`))]);
    return { description: 'numbers in hexadecimal', valuesOf };
  }
  const areBytes = texts.every((text) => text.length % 2 === 0);
  const parts = areBytes ? /../g : /./g;
  return {
    description: areBytes ? 'bytes in hexadecimal' : 'hexadecimal digits',
    ...(areBytes ? BYTES : { range: { min: 0, max: 15 } }),
    valuesOf: ofTexts(digits, (text) =>
      bare(text)
        .match(parts)
        ?.map((part) => Number.parseInt(part, 16)),
    ),
  };
}

const BASE64 = /^[\w+/-]+={0,2}$/;

function decoded(text: string): Numbers | undefined {
  const plain = text.replace(/=+$/, '').replaceAll('-', '+').replaceAll('_', '/');
  if (plain.length % 4 === 1) return undefined;
  return Array.from(atob(plain), (character) => character.charCodeAt(0));
}

/** A mark that has a place of its own in every token, as in "id_x7Gq", is no draw. */
function refuseFixedMarks(tokens: string[]): void {
  const [first] = tokens;
  const isFixed = first
    .split('')
    .map((mark, place) => tokens.every((token) => token[place] === mark));
  const free = new Set(
    tokens.flatMap((token) => token.split('').filter((_, place) => !isFixed[place])),
  );
  const place = isFixed.findIndex((fixed, at) => fixed && !free.has(first[at]));
  if (place < 0 || free.size === 0) return;
  throw new RangeError(
    `every token has "${first[place]}" as its character ${place + 1}: wrap the code in a function that returns only the random part`,
  );
}

function textReader(texts: string[]): ResultReader | undefined {
  const uuids = uuidReading(texts);
  if (uuids) return { ...uuids, valuesOf: ofTexts(/^/, uuids.valuesOf) };
  const areBits = texts.every((text) => /^[01]{2,}$/.test(text));
  const isNumber = (text: string) =>
    NUMERAL.test(text) && !(/^\d+$/.test(text) && text.length > LONGEST_INTEGER);
  if (!areBits && texts.every(isNumber)) {
    const parse = (text: string) => (/^-?\d+$/.test(text) ? exactly(BigInt(text)) : Number(text));
    return { description: 'numerals', valuesOf: ofTexts(NUMERAL, (text) => [parse(text)]) };
  }
  const bare = texts.map((text) => text.replace(/^0x/i, ''));
  const isHexadecimal = bare.every((text) => /^[\da-f]+$/i.test(text)) && areHexadecimal(bare);
  if (isHexadecimal) return hexadecimalReader(texts);
  // Tokens from a small pool recur too, and that is their flaw.
  const areTokens = texts.every(
    (text) => text.length === texts[0].length && /^\S{12,}$/.test(text),
  );
  if (!areBits && !areTokens && recurIn([...new Set(texts)], texts.length)) {
    return symbolReader(texts, 'words', (word) => [word]);
  }
  const isEncoded = (text: string) =>
    text.length >= SHORTEST_BASE64 && BASE64.test(text) && decoded(text) !== undefined;
  if (texts.every(isEncoded) && isBase64(texts.join(''))) {
    return { description: 'bytes in base64', ...BYTES, valuesOf: ofTexts(BASE64, decoded) };
  }
  refuseFixedMarks(texts);
  const reader = symbolReader(texts.join(''), 'tokens', (token) => [...token]);
  return recurIn(reader.symbols, texts.join('').length) ? reader : undefined;
}

const NUMBERS: ResultReader = {
  description: 'numbers',
  valuesOf: (result) =>
    typeof result === 'bigint' || Number.isFinite(result) ? [result as number] : undefined,
};

function rowReader(rows: ArrayLike<unknown>[]): ResultReader | undefined {
  const [{ length }] = rows;
  const rowLength = rows.every((row) => row.length === length) ? length : undefined;
  const storedBits = storedBitsOf(rows[0]);
  if (storedBits) {
    return {
      description: storedBits === 8 ? 'bytes' : `${storedBits}-bit words`,
      storedBits,
      rowLength,
      valuesOf: (result) => (ArrayBuffer.isView(result) ? (result as Uint8Array) : undefined),
    };
  }
  const items = rows.flatMap((row) => Array.from(row));
  const ofItem = items.length > 0 && !isList(items[0]) && resultReader(items);
  if (!ofItem) return undefined;
  return {
    ...ofItem,
    description: `rows of ${ofItem.description}`,
    rowLength,
    valuesOf(result) {
      const values = isList(result) && Array.from(result, ofItem.valuesOf);
      if (!values || values.includes(undefined)) return undefined;
      return (values as (number | bigint)[][]).flat();
    },
  };
}

/** How results like these first ones are read. `undefined` if they are no values. */
export function resultReader(first: unknown[]): ResultReader | undefined {
  if (isList(first[0])) return rowReader(first.filter(isList));
  if (NUMBERS.valuesOf(first[0])) return NUMBERS;
  if (typeof first[0] === 'boolean')
    return symbolReader(['false', 'true'], 'booleans', (word) => [word]);
  const texts = first.filter((result) => typeof result === 'string' && isWord(result)) as string[];
  return isWord(first[0]) ? textReader(texts) : undefined;
}
