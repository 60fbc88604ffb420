// Text in which each character is a value, or a part of one.

import { lineError, type Reader } from '../batches.js';
import { peek } from '../bytes/head.js';
import { watchedWordReader } from '../bytes/stuck-bits.js';
import { guessWordType } from '../bytes/word-types.js';
import type { WordType } from '../bytes/words.js';
import type { LayoutOptions } from '../layout-options.js';
import type { Spelling } from '../spelling/numerals.js';
import type { Text } from './lines.js';
import { isProseBeside, readerOf, scan } from './scan.js';

/** Tokens have so many different characters, where the lines of a wrapped string of dice or coins have few. */
const FEWEST_IN_TOKENS = 16;

/** Whether each line is one token, such as a password or a key, and not a part of one long string. */
export function areTokens(lines: string[]): boolean {
  const isOneWord = (line: string) => line.length === lines[0].length && !/\s/.test(line);
  return (
    lines.length > 1 && lines.every(isOneWord) && new Set(lines.join('')).size >= FEWEST_IN_TOKENS
  );
}

/** `lines` are the first lines of data. */
export function characterReader(
  text: Text,
  lines: string[],
  spelling: Spelling,
  kind: string,
): Reader {
  const alphabet = new Set(spelling.symbols ?? lines.join(''));
  const isSeparator = (character: string) => !alphabet.has(character) && /[,;]/.test(character);
  // Any sentence can be spelt in a large alphabet, and only its spaces give it away.
  const refusesSpaces = alphabet.size > 26 && !lines.some((line) => /\s/.test(line));
  // Asking the spelling once for each character is several times quicker than for each value. A space is -1.
  const known: number[] = [];
  const scanned = scan(text, {
    take(part, line, batcher) {
      if (refusesSpaces && /\S\s+\S/.test(part))
        throw lineError(line, 'the line has spaces, where the others have none');
      for (let i = 0; i < part.length; i++) {
        const code = part.charCodeAt(i);
        known[code] ??=
          /\s/.test(part[i]) || isSeparator(part[i])
            ? -1
            : (spelling.parse(part[i], line) as number);
        if (known[code] >= 0) batcher.add(known[code], line);
      }
    },
    isProse: (line) =>
      (refusesSpaces && /\S\s+\S/.test(line)) ||
      isProseBeside(line, (character) => alphabet.has(character)),
    cuts: /./s,
    hasHashes: spelling.symbols?.includes('#'),
  });
  return {
    ...readerOf(
      scanned,
      areTokens(lines) || kind === 'tokens' ? () => scanned.block.rows : undefined,
    ),
    description: `${kind}${spelling.description}`,
    range: spelling.range,
    symbols: spelling.symbols,
  };
}

/** No battery takes fewer than 100 values, so fewer bytes than this are not made into words. */
const FEWEST_FOR_WORDS = 400;

/** Reads the bytes that a text encodes, as the binary file of those bytes would be read. */
export async function decodedReader(
  { batches, remarks, description, linesRead }: Reader,
  options: LayoutOptions,
  { bigEndian = false, countsTokens = false } = {},
): Promise<Reader> {
  async function* bytes() {
    for await (const { values } of batches) yield new Uint8Array(values as Float64Array);
  }
  const { head, chunks } = await peek(bytes());
  const type: WordType =
    head.length < FEWEST_FOR_WORDS
      ? { kind: 'unsigned', bytes: 1, bigEndian }
      : guessWordType(head, options, bigEndian);
  const words = watchedWordReader({ head, chunks }, type, options);
  let count = 0;
  async function* counted() {
    for await (const batch of words.batches) {
      count += batch.values.length;
      yield batch;
    }
    remarks.push(...words.remarks);
  }
  return {
    batches: counted(),
    description: `${words.description} in ${description}`,
    remarks,
    stuckBits: words.stuckBits,
    linesRead: linesRead && (() => ({ ...linesRead(), ...(!countsTokens && { values: count }) })),
  };
}
