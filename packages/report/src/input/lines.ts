import { type Batch, Batcher, lineError } from './batches.js';

/** The first lines of a text, for telling its layout, and then all of it. */
export interface Text {
  head: string[];
  chunks: AsyncIterable<string>;
}

/** From a # to the end of the line, unless it is a spreadsheet's error such as #N/A or #DIV/0!. */
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?]).*/;
const STARTS_AS_COMMENT = new RegExp(`^\\s*${COMMENT.source}`);

export const isComment = (text: string): boolean => STARTS_AS_COMMENT.test(text);

/** Whether a line holds nothing but separators or a comment. */
export const isBlank = (line: string): boolean => /^[\s,;]*$/.test(line) || isComment(line);

/** Longer than any number or comment; a file without separators must not be gathered whole. */
const LONGEST_WORD = 2 ** 16;

/**
 * Calls `take` with each match of `words` and its line, passing over comments and the first `skipped`
 * lines. A very long line is cut only after a match of `cuts`, so that no word is split.
 */
export async function* scan(
  chunks: AsyncIterable<string>,
  { words, cuts, skipped = 0 }: { words: RegExp; cuts: RegExp; skipped?: number },
  take: (word: string, line: number, batcher: Batcher) => void,
): AsyncGenerator<Batch> {
  const pattern = new RegExp(`\\n|${COMMENT.source}|${words.source}`, 'g');
  const batcher = new Batcher();
  let line = 1;
  let rest = '';
  const read = (text: string) => {
    for (const word of text.match(pattern) ?? []) {
      if (word === '\n') line++;
      else if (line > skipped && !(word[0] === '#' && isComment(word))) take(word, line, batcher);
    }
  };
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
  yield* batcher.finish();
}

/** Tells the user which lines were not taken as data. */
export function titleRemark(lines: string[]): string[] {
  const titles = lines
    .filter((line) => !isBlank(line))
    .map((line) => `"${line.trim().slice(0, 60)}"`);
  return titles.length > 0
    ? [`Passed over as ${titles.length > 1 ? 'titles' : 'a title'}: ${titles.join(', ')}.`]
    : [];
}
