// Text as lines: its head and its comments.

/** The first lines of a text, for telling its layout, and then all of it. */
export interface Text {
  head: string[];
  /** Whether the head is all of it. */
  isWhole: boolean;
  chunks: AsyncIterable<string>;
  /** Up to this line, it is stated or known to hold titles. */
  lastTitle?: number;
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

const ANY_COMMENT = new RegExp(COMMENT, 'u');

export const withoutComment = (line: string): string => line.replace(ANY_COMMENT, '');

/** Whether a line holds nothing but separators. */
export const isEmpty = (line: string): boolean => /^[\s,;]*$/.test(line);

/** Whether it is empty or plainly a comment. One word such as #ff0000 may be a value. */
export const isBlank = (line: string): boolean =>
  isEmpty(line) || (isComment(line) && !/^\s*#\w\S*\s*$/.test(line));

/** The first line that is neither empty nor like a comment. */
export const firstLineOf = (lines: string[]): string =>
  lines.find((line) => !isEmpty(line) && !isComment(line)) ?? '';
