// Text in which each character is a value, or a part of one.
import type { Reader } from '../batches.js';
import { peek } from '../bytes/head.js';
import { guessWordType } from '../bytes/word-types.js';
import { type WordType, wordReader } from '../bytes/words.js';
import type { LayoutOptions } from '../layout-options.js';
import type { Spelling } from '../spelling/numerals.js';
import { scan, type Text } from './lines.js';

/** A line of any length can be cut anywhere. */
export const RUNS = { words: /[^\s,;]+/, cuts: /./s };

export function characterReader(
  text: Text,
  titles: number,
  spelling: Spelling,
  kind: string,
): Reader {
  // Asking the spelling once for each character is several times quicker than for each value.
  const known: number[] = [];
  const scanned = scan(text, { ...RUNS, titles }, (word, line, batcher) => {
    for (let i = 0; word !== '\n' && i < word.length; i++) {
      known[word.charCodeAt(i)] ??= spelling.parse(word[i], line) as number;
      batcher.add(known[word.charCodeAt(i)], line);
    }
  });
  return {
    ...scanned,
    description: `${kind}${spelling.description}`,
    range: spelling.range,
    symbols: spelling.symbols,
  };
}

/** No battery takes fewer than 100 values, so fewer bytes than this are not made into words. */
const FEWEST_FOR_WORDS = 400;

/** Reads the bytes that a text encodes, as the binary file of those bytes would be read. */
export async function decodedReader(
  { batches, remarks, description }: Reader,
  options: LayoutOptions,
  bigEndian = false,
): Promise<Reader> {
  async function* bytes() {
    for await (const { values } of batches) yield new Uint8Array(values as Float64Array);
  }
  const { head, chunks } = await peek(bytes());
  const type: WordType =
    head.length < FEWEST_FOR_WORDS
      ? { kind: 'unsigned', bytes: 1, bigEndian }
      : guessWordType(head, options, bigEndian);
  const words = wordReader(chunks, type);
  async function* withRemarks() {
    yield* words.batches;
    remarks.push(...words.remarks);
  }
  return { batches: withRemarks(), description: `${words.description} in ${description}`, remarks };
}
