// A list of the words that have weights. They may hold spaces, and some may hardly ever come.
import type { Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { statedSpelling, unquoted } from '../spelling/symbols.js';
import { bodyWhere, wordsOf } from '../text/body.js';
import { isBlank, type Text } from '../text/lines.js';
import { listReader } from './list.js';

/** `undefined` unless most of the text is such words, and nothing else. */
export function statedWords(
  text: Text,
  { expect, header, column }: LayoutOptions,
): Reader | undefined {
  const spelling = statedSpelling(expect);
  if (!spelling || column !== undefined) return undefined;
  const known = new Set(spelling.symbols?.map((word) => word.toUpperCase()));
  const isKnown = (word: string) => known.has(unquoted(word).toUpperCase());
  const mostly = (words: string[]) => words.filter(isKnown).length > 0.6 * words.length;
  const lines = text.head.filter((line) => !isBlank(line));
  const wholeLines = mostly(lines.map((line) => line.replace(/[,;\s]+$/, '')));
  if (!wholeLines && (/^\s*[[{]/.test(lines[0] ?? '') || !mostly(lines.flatMap(wordsOf))))
    return undefined;
  // A word without a weight fails the tests, so only a first line that comes just once is a title.
  const isTitle = (line: string) =>
    line === lines[0] &&
    lines.lastIndexOf(line) === 0 &&
    !isKnown(line.replace(/[,;\s]+$/, '')) &&
    !wordsOf(line).some(isKnown);
  return listReader(text, bodyWhere(text, (line) => !isTitle(line), header).titles, {
    spelling,
    wholeLines,
  });
}
