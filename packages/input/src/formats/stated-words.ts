// A list of the words that have weights. They may hold spaces, and some may hardly ever come.

import type { Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { statedSpelling } from '../spelling/symbols.js';
import { beginsAsJson } from '../tables/json-scanner.js';
import { wordsOf } from '../text/body.js';
import { isBlank, type Text } from '../text/lines.js';
import { listReader } from './list.js';

/** `undefined` unless most of the text is such words, and nothing else. */
export function statedWords(text: Text, { expect, column }: LayoutOptions): Reader | undefined {
  const spelling = statedSpelling(expect);
  if (!spelling || column !== undefined) return undefined;
  const mostly = (words: string[]) =>
    words.filter((word) => spelling.knows?.(word)).length > 0.6 * words.length;
  const lines = text.head.filter((line) => !isBlank(line));
  const wholeLines = mostly(lines.map((line) => line.replace(/[,;\s]+$/, '')));
  if (!wholeLines && (beginsAsJson(lines) || !mostly(lines.flatMap(wordsOf)))) return undefined;
  return listReader(text, 0, { spelling, wholeLines });
}
