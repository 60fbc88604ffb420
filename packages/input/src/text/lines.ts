// Text as lines: its head, its comments, and the scan of its words.
import type { Batch } from '@prng/tests';
import { Batcher, lineError } from '../batches.js';

/** The first lines of a text, for telling its layout, and then all of it. */
export interface Text {
  head: string[];
  /** Whether the head is all of it. */
  isWhole: boolean;
  chunks: AsyncIterable<string>;
  /** How many of its empty lines held a banner. */
  blankedLines?: number;
}

/** The last line of a longer file's head is cut short, and so is its last word. */
export function textOf(start: string, isWhole: boolean, chunks: AsyncIterable<string>): Text {
  const lines = start.replaceAll('\x1a', '').split(/\r\n?|\n/);
  if (isWhole) return { head: lines, isWhole, chunks };
  const last = lines.pop() as string;
  if (last.length < start.length / 2) return { head: lines, isWhole, chunks };
  const cut = Math.max(...[',', ';', ' ', '\t'].map((mark) => last.lastIndexOf(mark)));
  return { head: [...lines, cut > 0 ? last.slice(0, cut) : last], isWhole, chunks };
}

/** A spreadsheet's error in any language, such as #N/A, #NV, #DIV/0! or #Name?. */
const CELL_ERROR =
  /(?:\p{Lu}[\p{Lu}/.]*|Error)(?=[ \t]*(?:$|[\n,;\d#]))|[^\s,;]{1,20}[!?](?![^\s,;])/u;

/** From a # to the end of the line, unless the # may begin a value. */
const COMMENT = `#(?!${CELL_ERROR.source}).*`;
const STARTS_AS_COMMENT = new RegExp(`^\\s*${COMMENT}`, 'u');

export const isComment = (text: string): boolean => STARTS_AS_COMMENT.test(text);

/** Whether a line holds nothing but separators or a comment. */
export const isBlank = (line: string): boolean => /^[\s,;]*$/.test(line) || isComment(line);

/** Counts the lines that hold no value, so that the user can be told. */
export class SkippedLines {
  empty: number;
  comments = 0;

  constructor(blankedLines = 0) {
    this.empty = -blankedLines;
  }

  get remarks(): string[] {
    const counted = (count: number, noun: string) =>
      count > 0 ? [`${count.toLocaleString('en')} ${noun}${count > 1 ? 's' : ''}`] : [];
    const kinds = [...counted(this.empty, 'empty line'), ...counted(this.comments, 'comment line')];
    return kinds.length > 0 ? [`Skipped ${kinds.join(' and ')}.`] : [];
  }
}

/** Longer than any number or comment; a file without separators must not be gathered whole. */
const LONGEST_WORD = 2 ** 16;

/** How a format's text falls into words. */
export interface Wording {
  words: RegExp;
  /** A very long line is cut only after a match of this, so that no word is split. */
  cuts: RegExp;
  /** How many lines come before the data. */
  titles: number;
}

/** Takes a word, and adds its values. It is also told of the end of each line, by a lone \n. */
type Taker = (word: string, line: number, batcher: Batcher) => void;

/** Gives each word after the titles to `take`. The remarks grow by what was skipped. */
export function scan(
  { head, chunks, blankedLines }: Text,
  { words, cuts, titles }: Wording,
  take: Taker,
): { batches: AsyncGenerator<Batch>; remarks: string[] } {
  const pattern = new RegExp(`\\n|${COMMENT}|${words.source}`, 'gu');
  const remarks = titleRemark(head.slice(0, titles));
  const batcher = new Batcher();
  const skipped = new SkippedLines(blankedLines);
  let line = 1;
  let lineHolds: 'empty' | 'comments' | 'words' = 'empty';
  const read = (text: string) => {
    for (const word of text.match(pattern) ?? []) {
      if (word === '\n') {
        if (lineHolds !== 'words') skipped[lineHolds]++;
        else if (line > titles) take(word, line, batcher);
        lineHolds = 'empty';
        line++;
      } else if (word[0] === '#' && isComment(word)) {
        if (lineHolds === 'empty') lineHolds = 'comments';
      } else {
        lineHolds = 'words';
        if (line > titles) take(word, line, batcher);
      }
    }
  };

  async function* batches() {
    let rest = '';
    for await (const chunk of chunks) {
      const text = rest + chunk;
      let cut = text.lastIndexOf('\n') + 1;
      if (text.length - cut > LONGEST_WORD) {
        for (cut = text.length; cut > 0 && !cuts.test(text[cut - 1]); ) cut--;
        if (cut === 0) throw lineError(line, 'a word is too long to be a number');
      }
      read(text.slice(0, cut));
      rest = text.slice(cut);
      yield* batcher.take();
    }
    read(rest);
    if (lineHolds !== 'empty') read('\n');
    remarks.push(...skipped.remarks);
    yield* batcher.finish();
  }
  return { batches: batches(), remarks };
}

export function quoted(lines: string[]): string {
  const all = lines.filter((line) => !isBlank(line)).map((line) => `"${line.trim().slice(0, 60)}"`);
  return (all.length > 6 ? [...all.slice(0, 5), `${all.length - 5} more`] : all).join(', ');
}

/** Tells the user which lines were not taken as data. */
export function titleRemark(lines: string[]): string[] {
  const count = lines.filter((line) => !isBlank(line)).length;
  return count > 0 ? [`Passed over as ${count > 1 ? 'titles' : 'a title'}: ${quoted(lines)}.`] : [];
}
