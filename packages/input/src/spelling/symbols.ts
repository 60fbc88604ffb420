// Values that are written as a few symbols, such as H and T.

import { counted } from '@prng/core/internal';
import { type Distribution, type Expectation, parseExpectation } from '@prng/tests';
import { alphabetOf, isErrorValue, recurIn } from '@prng/tests/internal';
import { lineError } from '../batches.js';
import { looksNumeric, type Spelling } from './numerals.js';

/** Numbers each symbol by its place in the alphabet. `plain` gives the form in which it stands there. */
export function symbolSpelling(alphabet: string[], plain = (text: string) => text): Spelling {
  const places = new Map(alphabet.map((symbol, place) => [symbol, place]));
  const shown =
    alphabet.length > 8
      ? `${alphabet.slice(0, 3).join(', ')}, ..., ${alphabet.at(-1)}`
      : alphabet.join(', ');
  return {
    description: `, with the ${counted(alphabet.length, 'symbol')} ${shown} numbered from 0`,
    range: { min: 0, max: Math.max(1, alphabet.length - 1) },
    symbols: alphabet,
    knows: (text) => places.has(text) || places.has(plain(text)),
    parse(text, line) {
      const place = places.get(text) ?? places.get(plain(text));
      if (place !== undefined) return place;
      throw lineError(line, `"${text.trim().slice(0, 40)}" is not one of the symbols ${shown}`);
    },
  };
}

export const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/s, '$2');

const plainWord = (text: string) =>
  text
    .trim()
    .replace(/^["']|["']$/g, '')
    .toUpperCase();

/** The values that have weights, unless they are all numbers. */
function namedWords(distribution?: Distribution): string[] | undefined {
  const words = [...(distribution?.weights?.keys() ?? [])];
  return words.every(looksNumeric) ? undefined : words;
}

/** More different words than this are not values of a table of weights. */
const MOST_STRAY_WORDS = 10_000;

/** The spelling of the words that an expectation names. Any other joins them, and then fails the tests. */
export function statedSpelling(expect?: Expectation): Spelling | undefined {
  const symbols = namedWords(expect === undefined ? undefined : parseExpectation(expect));
  if (!symbols) return undefined;
  const most = symbols.length + MOST_STRAY_WORDS;
  const inAnyCase = new Map(symbols.map((word, place) => [plainWord(word), place]));
  const places = new Map(symbols.map((word, place) => [word, place]));
  return {
    description: ', as words',
    range: { min: 0, max: Math.max(1, symbols.length - 1) },
    symbols,
    knows: (text) => inAnyCase.has(plainWord(text)),
    isOpen: true,
    parse(text, line) {
      const word = unquoted(text);
      const place = places.get(word) ?? inAnyCase.get(plainWord(word));
      if (place !== undefined) return place;
      if (word === '') throw lineError(line, 'a value is missing');
      if (isErrorValue(word))
        throw lineError(line, `"${word}" stands for an error, and is no item`);
      if (/^#\s|\s#/.test(word)) throw lineError(line, `"${word.slice(0, 40)}" holds a comment`);
      if (symbols.length === most) throw lineError(line, 'too many words have no weight');
      places.set(word, symbols.length);
      return symbols.push(word) - 1;
    },
  };
}

/** The spelling of words such as True and False, in any letter case, if these are such. */
export function wordSpelling(sample: string[]): Spelling | undefined {
  const alphabet = alphabetOf(
    sample
      .map(plainWord)
      .filter(
        (word) => word !== '' && !isErrorValue(word) && !/^(NAN|NULL|[-+]?INF(INITY)?)$/.test(word),
      ),
  );
  const fits =
    alphabet.length > 0 && recurIn(alphabet, sample.length) && !alphabet.some(looksNumeric);
  if (!fits) return undefined;
  const written = new Map(sample.map((word) => [plainWord(word), unquoted(word)]));
  return {
    ...symbolSpelling(alphabet, plainWord),
    symbols: alphabet.map((word) => written.get(word) as string),
  };
}
