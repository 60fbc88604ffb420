// JSON may stand in a fence, or between lines of prose.

import { lineError } from '../batches.js';
import { isMissing } from '../spelling/numerals.js';
import type { DataBlock } from '../text/data-block.js';
import { isRule } from '../text/labels.js';
import { firstLineOf, isComment, isEmpty, type Text } from '../text/lines.js';
import { isProseAmongNumbers } from '../text/scan.js';

/** What follows the JSON is no longer than this. */
const LONGEST_FOOTER = 4096;

const isAround = (line: string) =>
  !/^\s*["[{]|[\]}],?\s*$/.test(line) &&
  !isMissing(line.replace(/,\s*$/, '')) &&
  isProseAmongNumbers(line);

/** The text with empty lines for those around its JSON, which go to the block. */
export async function* jsonAlone({ head, chunks }: Text, block: DataBlock): AsyncGenerator<string> {
  const before = head.indexOf(firstLineOf(head));
  const setAside = (text: string, line: number) => {
    const error = lineError(line, `"${text.trim().slice(0, 40)}" stands outside the JSON`);
    if (isEmpty(text) || isComment(text)) block.skip(line, isEmpty(text) ? 'empty' : 'comment');
    else if (isRule(text)) block.skip(line, 'rule');
    else if (isAround(text)) block.other(line, text, error);
    else throw error;
  };
  /** The line on which `held` begins. */
  let line = 1;
  let held = '';
  for await (const chunk of chunks) {
    held += chunk;
    for (let end = held.indexOf('\n'); line <= before && end >= 0; end = held.indexOf('\n')) {
      setAside(held.slice(0, end), line++);
      held = held.slice(end + 1);
      yield '\n';
    }
    if (line <= before || held.length <= LONGEST_FOOTER) continue;
    const given = held.slice(0, -LONGEST_FOOTER);
    held = held.slice(-LONGEST_FOOTER);
    for (let at = given.indexOf('\n'); at >= 0; at = given.indexOf('\n', at + 1)) line++;
    yield given;
  }
  const lines = held.replace(/\n$/, '').split('\n');
  let end = lines.length;
  while (end > 1 && (isEmpty(lines[end - 1]) || isRule(lines[end - 1]) || isAround(lines[end - 1])))
    end--;
  yield lines.slice(0, end).join('\n');
  // The whole of the JSON counts as one row.
  if (block.rows === 0) block.value(line, block.batcher.count, false);
  for (const [i, text] of lines.slice(end).entries()) setAside(text, line + end + i);
}
