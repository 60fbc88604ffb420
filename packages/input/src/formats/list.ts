// Text in which every word is a value.

import { lineError, type Reader } from '../batches.js';
import { type Spelling, spellingOf } from '../spelling/numerals.js';
import { bodyOfNumbers, wordsOf } from '../text/body.js';
import { isClosingWord } from '../text/labels.js';
import { isBlank, type Text, withoutComment } from '../text/lines.js';
import {
  isProseAmongHexadecimal,
  isProseAmongNumbers,
  type LineFormat,
  readerOf,
  scan,
} from '../text/scan.js';
import { FIT, type Format } from './format.js';

const WITH_THOUSANDS = /^"?-?[1-9]\d{0,2}([,.'’\s]\d{3})*"?$|^0$/;
const FRACTION_WITH_COMMA = /^"?-?(0(,\d+)?|1(,0+)?|\d,\d+e-\d+)"?$/i;
const ONE_CELL = /^("[^"]*"|[^\s,;|]+)[,;\t]*$/;

/** Whether nearly every line is one number, even if it holds commas or spaces. */
export function oneNumberALine(lines: string[]): boolean {
  const mostly = (pattern: RegExp) =>
    lines.filter((line) => pattern.test(line)).length > 0.95 * lines.length;
  const some = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  // A group with a leading zero is not a number of its own.
  const grouped = mostly(WITH_THOUSANDS) && some(/\d[,'’\s]0\d\d/);
  return (
    lines.length > 1 &&
    (mostly(ONE_CELL) || grouped || (mostly(FRACTION_WITH_COMMA) && some(/,\d\d/)))
  );
}

interface ListOptions {
  /** Each line is one value. */
  wholeLines?: boolean;
  /** It is told from the first values, unless it is given. */
  spelling?: Spelling;
  /** What stands between values, besides spaces. */
  separators?: string;
}

/** A line of words that no weight names may still be an item. A sentence is longer, or ends as one. */
function isSentence(line: string, { symbols = [] }: Spelling): boolean {
  const longest = Math.max(...symbols.slice(0, 1000).map((symbol) => wordsOf(symbol).length));
  return wordsOf(line).length > longest + 1 || /[:.!]\s*$|:\s/.test(line);
}

/** How to tell prose from a damaged value of this spelling. */
function proseTeller(spelling: Spelling): LineFormat['isProse'] {
  const { symbols, isHexadecimal } = spelling;
  if (!symbols) return isHexadecimal ? isProseAmongHexadecimal : isProseAmongNumbers;
  return (line, isBeforeData) => {
    const words = wordsOf(line);
    if (2 * words.filter((word) => spelling.knows?.(word)).length >= words.length) return false;
    return isBeforeData || words.length > 1 || isClosingWord(line);
  };
}

/** `titles` is how many lines of the head are no sample of the values. */
export function listReader(text: Text, titles: number, options: ListOptions = {}): Reader {
  const lines = text.head.slice(titles).filter((line) => !isBlank(line));
  // Semicolons leave the comma free to be a decimal mark.
  const hasDecimalCommas = lines.some((line) => /\d;\s*\d+,\d/.test(line));
  const { wholeLines, separators = hasDecimalCommas ? ';' : ',;' } = options;
  // Two separators in a row leave out a value, which must not go unnoticed.
  const gap = `[${separators}][ \\t]*[${separators}](?=[\\t ${separators}]{0,200}[^\\s${separators}])`;
  const pattern = new RegExp(`${gap}|[^\\s${separators}]+`, 'g');
  const wordsIn = (line: string): string[] =>
    wholeLines
      ? [line.replace(/^[\s,;]+|[\s,;]+$/g, '')]
      : (line.match(pattern) ?? []).map((word) => (separators.includes(word[0]) ? '' : word));
  const sample = () => lines.slice(0, 2000).flatMap((line) => wordsIn(withoutComment(line)));
  const spelling = options.spelling ?? spellingOf(sample().slice(0, 2000));

  const scanned = scan(text, {
    take(part, line, batcher) {
      const words = wordsIn(part);
      if (
        spelling.isOpen &&
        !words.some((word) => spelling.knows?.(word)) &&
        isSentence(part, spelling)
      ) {
        throw lineError(line, `"${part.trim().slice(0, 40)}" is not an item`);
      }
      for (const word of words) batcher.add(spelling.parse(word, line), line);
    },
    isProse: proseTeller(spelling),
    cuts: /[\s,;:]/,
    hasHashes: spelling.symbols?.some((symbol) => symbol.includes('#')),
  });
  const order =
    !wholeLines && lines.length > 1 && /\S[\s,;]+\S/.test(lines[0]) ? ', row by row' : '';
  return {
    ...readerOf(scanned, () => scanned.block.batcher.count / (spelling.valuesPerWord ?? 1)),
    description: `a list${spelling.range ? '' : ' of numbers'}${spelling.description}${order}`,
    range: spelling.range,
    symbols: spelling.symbols,
  };
}

export const list: Format<Text> = {
  names: ['list'],
  columns: 'one',
  fit(text, { column, header }) {
    const { titles, lines } = bodyOfNumbers(text, header);
    const names = text.head.slice(0, titles).map((line) =>
      line
        .trim()
        .replace(/^"|[",;]+$/g, '')
        .toLowerCase(),
    );
    const isOnlyColumn =
      column === undefined || column === '1' || names.includes(column.toLowerCase());
    if (oneNumberALine(lines) && isOnlyColumn) return FIT.shape;
    return column === undefined ? FIT.lastResort : FIT.none;
  },
  open(text, { header }) {
    const { titles, lines } = bodyOfNumbers(text, header);
    return listReader(text, titles, { wholeLines: oneNumberALine(lines) });
  },
};
