// A small set of symbols: characters in a row, as in HTTH, or words, as in True False.
import { alphabetOf, recurIn } from '@prng/tests/internal';

import { looksNumeric, type Spelling } from '../spelling/numerals.js';
import { symbolSpelling, wordSpelling } from '../spelling/symbols.js';
import { areCutStrings, bodyWhere, wordsOf } from '../text/body.js';
import { characterReader } from '../text/characters.js';
import { isBlank, type Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';
import { listReader } from './list.js';

interface Layout {
  titles: number;
  lines: string[];
  spelling: Spelling;
  byCharacters: boolean;
}

/** Words of a language are shorter, on the whole. */
const STRING_LENGTH = 12;

function asCharacters(text: Text, all: string[], header?: boolean): Layout | undefined {
  const usual = alphabetOf(all.join(''));
  const isData = (line: string) =>
    [...wordsOf(line).join('')].filter((character) => !usual.includes(character)).length <
    line.length / 20;
  const { titles, lines } = bodyWhere(text, isData, header);
  const words = lines.flatMap(wordsOf);
  const characters = words.join('');
  const alphabet = alphabetOf(characters);
  if (!recurIn(alphabet, characters.length)) return undefined;
  // Dates and identifiers mix digits with marks, each in its own place.
  const isMixed =
    /\d/.test(alphabet.join('')) && /[^\da-z]/i.test(alphabet.join('')) && alphabet.length < 64;
  const areStrings = characters.length >= STRING_LENGTH * words.length || areCutStrings(words);
  if (isMixed || !areStrings || 2 * words.filter(looksNumeric).length > words.length)
    return undefined;
  return { titles, lines, spelling: symbolSpelling(alphabet), byCharacters: true };
}

function asWords(text: Text, all: string[], header?: boolean): Layout | undefined {
  const usual = alphabetOf(all.map((word) => word.toUpperCase()));
  const recurs = (word: string) =>
    usual.includes(word.toUpperCase()) && all.indexOf(word) < all.lastIndexOf(word);
  if (!recurIn(usual, all.length)) return undefined;
  const { titles, lines } = bodyWhere(text, (line) => recurs(wordsOf(line)[0] ?? ''), header);
  const width = wordsOf(lines[0]).length;
  // A title for each word of a row makes a table.
  if (titles > 0 && width > 1 && wordsOf(text.head[titles - 1]).length === width) return undefined;
  const spelling = wordSpelling(lines.flatMap(wordsOf));
  return spelling && { titles, lines, spelling, byCharacters: false };
}

function layoutOf(text: Text, header?: boolean): Layout | undefined {
  const all = text.head.filter((line) => !isBlank(line)).flatMap(wordsOf);
  if (all.length === 0) return undefined;
  const inWords = asWords(text, all, header);
  // Short groups of characters recur too, but the last may be cut short.
  if (inWords && !areCutStrings(all.slice(-200))) return inWords;
  return asCharacters(text, all, header) ?? inWords;
}

export const symbols: Format<Text> = {
  names: ['symbols'],
  fit: (text, { header }) => (layoutOf(text, header) ? FIT.repetition : FIT.none),
  open(text, { header }) {
    const layout = layoutOf(text, header);
    if (!layout) throw new RangeError('it is not made of a few symbols that recur');
    const { titles, lines, spelling, byCharacters } = layout;
    return byCharacters
      ? characterReader(text, lines, spelling, 'a string')
      : listReader(text, titles, { spelling });
  },
};
