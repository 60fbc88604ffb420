// Reads a text line by line, for the formats in which a whole line is values.
import type { Batch } from '@prng/tests';
import { type Batcher, lineError } from '../batches.js';
import { isMissing } from '../spelling/numerals.js';
import { isTitleLine } from './body.js';
import { DataBlock } from './data-block.js';
import { isRule, isUsualTitle } from './labels.js';
import { isEmpty, type Text, withoutComment } from './lines.js';

/** Longer than any number or comment; a file without separators must not be gathered whole. */
const LONGEST_LINE = 2 ** 16;

/** No line of a banner or a footer is longer. */
const LONGEST_PROSE = 400;

const DATE_OR_TIME = /^\W*(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d?:\d\d)\b/;

/** For lines of decimal numbers. */
export const isProseAmongNumbers = (line: string): boolean =>
  DATE_OR_TIME.test(line) || isTitleLine(line);

/** For lines that are made of certain characters. Most of a damaged one still are. */
export function isProseBeside(line: string, isOwn: (character: string) => boolean): boolean {
  const characters = [...line.replace(/\s/g, '')];
  return DATE_OR_TIME.test(line) || characters.filter(isOwn).length < 0.7 * characters.length;
}

export const isProseAmongHexadecimal = (line: string): boolean =>
  isProseBeside(line, (character) => /[-\da-f]/i.test(character));

export interface LineFormat {
  /** Adds the values of a line. It throws at anything else, and has then changed only the batcher. */
  take(text: string, line: number, batcher: Batcher, isEnd: boolean): void;
  /** Whether a line that was refused is plainly no data, as against a damaged value. */
  isProse(text: string, isBeforeData: boolean): boolean;
  /** A very long line is cut only after a match of this, so that no value is split. */
  cuts: RegExp;
  /** Whether a value may hold a #. */
  hasHashes?: boolean;
}

export interface Scanned {
  batches: AsyncGenerator<Batch>;
  block: DataBlock;
}

export function scan({ head, chunks, lastTitle = 0 }: Text, format: LineFormat): Scanned {
  const block = new DataBlock();
  const { batcher } = block;
  let line = 1;
  let isMidLine = false;

  /** Gives the error, if the line is refused. */
  function refusalOf(text: string): unknown {
    const start = batcher.count;
    try {
      format.take(text, line, batcher, true);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      batcher.truncate(start);
      return error;
    }
    block.value(line, start, text.length < LONGEST_PROSE);
    return undefined;
  }

  /** Where values are words or tokens, a title may be spelt as one. */
  const isTitle = (text: string) =>
    line <= lastTitle || (isUsualTitle(text) && head.indexOf(text) === head.lastIndexOf(text));

  function setAside(text: string, error: unknown): void {
    if (isRule(text)) block.skip(line, 'rule');
    else if (
      text.length > LONGEST_PROSE ||
      isMissing(text) ||
      !format.isProse(text, block.rows === 0)
    )
      throw error;
    else block.other(line, text, error);
  }

  function read(text: string): void {
    const hasHash = text.includes('#');
    if (hasHash && format.hasHashes && line > lastTitle && !refusalOf(text)) return;
    const bare = hasHash ? withoutComment(text) : text;
    if (isEmpty(bare)) {
      block.skip(line, hasHash ? 'comment' : 'empty');
    } else if (block.rows === 0 && isTitle(text)) {
      block.other(
        line,
        text,
        lineError(line, `"${text.slice(0, 40)}" is a title, and not a value`),
      );
    } else {
      const error = refusalOf(bare);
      if (error) setAside(bare, error);
    }
  }

  /** A part of a line that is too long to be anything but data. */
  function readPart(text: string, isEnd: boolean): void {
    if (!isMidLine) block.value(line, batcher.count, false);
    format.take(text, line, batcher, isEnd);
    isMidLine = !isEnd;
  }

  async function* batches() {
    let rest = '';
    for await (const chunk of chunks) {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop() as string;
      for (const text of lines) {
        if (isMidLine) readPart(text, true);
        else read(text);
        line++;
      }
      if (rest.length > LONGEST_LINE) {
        let cut = rest.length;
        while (cut > 0 && !format.cuts.test(rest[cut - 1])) cut--;
        if (cut === 0) throw lineError(line, 'a word is too long to be a number');
        readPart(rest.slice(0, cut), false);
        rest = rest.slice(cut);
      }
      yield* batcher.take();
    }
    if (isMidLine) readPart(rest, true);
    else if (rest !== '') read(rest);
    yield* block.finish();
  }
  return { batches: batches(), block };
}

/** The fields of a reader that a scan gives. `count` says how many values have been read. */
export function readerOf({ batches, block }: Scanned, count = () => block.batcher.count) {
  return { batches, remarks: block.remarks, linesRead: () => block.linesRead(count()) };
}
