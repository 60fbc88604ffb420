// Text in which every word is a value.
import type { Reader } from '../batches.js';
import { type Spelling, spellingOf } from '../spelling/numerals.js';
import { bodyOfNumbers } from '../text/body.js';
import { isBlank, scan, type Text } from '../text/lines.js';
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

export function listReader(text: Text, titles: number, options: ListOptions = {}): Reader {
  const lines = text.head.slice(titles).filter((line) => !isBlank(line));
  // Semicolons leave the comma free to be a decimal mark.
  const hasDecimalCommas = lines.some((line) => /\d;\s*\d+,\d/.test(line));
  const { wholeLines, separators = hasDecimalCommas ? ';' : ',;' } = options;
  // Two separators in a row leave out a value, which must not go unnoticed.
  const gap = `[${separators}][ \\t]*[${separators}](?=[\\t ${separators}]{0,200}[^\\s${separators}])`;
  const words = wholeLines
    ? /[^\s#,;](?:[^\n#]*[^\s#])?|#\S+/
    : new RegExp(`${gap}|[^\\s${separators}]+`);
  const clean = (word: string) => word.replace(/[,;\t]+$/, '');
  const sample = () => lines.flatMap((line) => line.match(new RegExp(words, 'g')) ?? []);
  const spelling = options.spelling ?? spellingOf(sample().slice(0, 2000).map(clean));
  const scanned = scan(text, { words, cuts: /[\s,;:]/, titles }, (word, line, batcher) => {
    if (word === '\n') return;
    const value = wholeLines ? clean(word) : separators.includes(word[0]) ? '' : word;
    batcher.add(spelling.parse(value, line), line);
  });
  const order =
    !wholeLines && lines.length > 1 && /\S[\s,;]+\S/.test(lines[0]) ? ', row by row' : '';
  const description = `a list${spelling.range ? '' : ' of numbers'}${spelling.description}${order}`;
  return { ...scanned, description, range: spelling.range, symbols: spelling.symbols };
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
