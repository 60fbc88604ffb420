// Strings of decimal digits, such as rolls of a die written without a gap, or the decimals of pi.
import { lineError } from '../batches.js';
import type { Spelling } from '../spelling/numerals.js';
import { areCutStrings, bodyOfNumbers, wordsOf } from '../text/body.js';
import { characterReader } from '../text/characters.js';
import { withoutPrefixes } from '../text/line-prefixes.js';
import type { Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';

/** No integer that is tested has more: 2^128 has 39. */
const MOST_DIGITS = 39;

/** The whole part of a number whose decimals are the data. */
const WHOLE_PART = /^\s*\d{1,3}\.(?=\d{40})/;

const DIGIT: Spelling = {
  description: '',
  parse(symbol, line) {
    if (symbol < '0' || symbol > '9') throw lineError(line, `"${symbol}" is not a digit`);
    return Number(symbol);
  },
};

const hasWholePart = ([first = '', second = '']: string[]) =>
  WHOLE_PART.test(first) && first.split('.').length === 2 && !second.includes('.');

export const digits: Format<Text> = {
  names: ['digits'],
  fit(text, { header }) {
    const { lines } = bodyOfNumbers(text, header);
    const words = lines.flatMap((line, i) =>
      wordsOf(i === 0 && hasWholePart(lines) ? line.replace(WHOLE_PART, '') : line),
    );
    const all = words.join('');
    if (all === '' || all.replace(/\d/g, '').length > all.length / 100) return FIT.none;
    // Short groups of all ten digits are as uniform when read as numbers, and are left to the list.
    const areGroups = areCutStrings(words) && (words[0].length >= 20 || new Set(all).size <= 9);
    return areGroups || words[0].length > MOST_DIGITS ? FIT.alphabet : FIT.none;
  },
  open(text, { header }) {
    const { lines } = bodyOfNumbers(text, header);
    if (!hasWholePart(lines)) return characterReader(text, lines, DIGIT, 'a string of digits');
    return characterReader(
      withoutPrefixes(text, WHOLE_PART),
      lines,
      DIGIT,
      'the digits after the point',
    );
  },
};
