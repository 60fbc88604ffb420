// Where the data begins in the head of a text, and what its words are like.

import { looksLikeTitle } from '../spelling/numerals.js';
import { isBlank, type Text } from './lines.js';

/** The lines of the head that hold data. */
export interface Body {
  /** How many lines come before them. */
  titles: number;
  lines: string[];
}

function bodyFrom({ head }: Text, titles: number): Body {
  const lines = head.slice(titles).filter((line) => !isBlank(line));
  return { titles, lines: lines.map((line) => line.trim()) };
}

export const wordsOf = (line: string): string[] => line.match(/[^\s,;|]+/g) ?? [];

/** Such as "value", "run 7" or "1000 throws"; a number followed by one stray word among others is not. */
export function isTitleLine(line: string): boolean {
  const words = wordsOf(line);
  const worded = words.filter((word) => /\p{L}{2}/u.test(word) && looksLikeTitle(word));
  return looksLikeTitle(words[0] ?? '') || 2 * worded.length >= words.length;
}

/** The data begins at the first line that `isData` accepts. With none in sight, at the first of all. */
export function bodyWhere(text: Text, isData: (line: string) => boolean, header = false): Body {
  const first = text.head.findIndex((line) => !isBlank(line));
  const start = text.head.findIndex(
    (line, at) => !isBlank(line) && !(header && at === first) && isData(line),
  );
  return bodyFrom(text, Math.max(0, start));
}

/** The body of a text of decimal numbers. */
export const bodyOfNumbers = (text: Text, header?: boolean): Body =>
  bodyWhere(text, (line) => !isTitleLine(line), header);

/** The share of a text's head, by length and without comments, that lies in lines of this pattern. */
export function shareMatching({ head }: Text, pattern: RegExp): number {
  const lines = head.filter((line) => !isBlank(line));
  const length = (some: string[]) => some.reduce((sum, line) => sum + line.length, 0);
  return length(lines.filter((line) => pattern.test(line))) / Math.max(1, length(lines));
}

/**
 * Whether these words are strings of single symbols, cut to one width. Numbers and names are not: their
 * first character is less free than the others.
 */
export function areCutStrings(words: string[]): boolean {
  const [{ length }] = words;
  const uncut = words.filter((word) => word.length === length);
  const firsts = new Set(words.map((word) => word[0]));
  return (
    length > 1 && uncut.length >= words.length - 1 && firsts.size === new Set(words.join('')).size
  );
}
