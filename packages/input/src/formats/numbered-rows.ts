// Rows of values that each begin with their number, as in RAND's million digits.

import { lineError } from '../batches.js';
import { countsUp } from '../tables/columns.js';
import { bodyOfNumbers, wordsOf } from '../text/body.js';
import { isRule } from '../text/labels.js';
import { withoutPrefixes } from '../text/line-prefixes.js';
import { isBlank, type Text } from '../text/lines.js';
import { isProseAmongNumbers } from '../text/scan.js';
import { chooseFormat, FIT, type Format } from './format.js';
import { table } from './table.js';
import { VALUE_FORMATS } from './value-formats.js';

const NUMBER = /^\s*(\d+)(?:[:.)]\s+|:|\s+)(?=\S)/;

/** The numbers of the rows in the head, and how many lines come before them. */
function numberingOf(text: Text, header?: boolean): { titles: number; numbers: number[] } {
  const { titles, lines } = bodyOfNumbers(text, header);
  return { titles, numbers: lines.slice(0, 20).map((line) => Number(NUMBER.exec(line)?.[1])) };
}

export const numberedRows: Format<Text> = {
  names: ['numbered'],
  async fit(text, { header }) {
    const { titles, numbers } = numberingOf(text, header);
    if (!countsUp(numbers)) return FIT.none;
    // A table has its own way with an index, and its columns keep their titles and their numbers.
    const hasTitleRow =
      titles > 0 && wordsOf(text.head[titles - 1]).length === wordsOf(text.head[titles]).length;
    const inner = await chooseFormat(VALUE_FORMATS, withoutPrefixes(text, NUMBER), { header });
    return hasTitleRow || inner === table ? FIT.none : FIT.signature;
  },
  async open(text, options) {
    const { titles, numbers } = numberingOf(text, options.header);
    const step = numbers[1] - numbers[0];
    let next = numbers[0];
    const bare = withoutPrefixes(text, NUMBER, (start, match, line) => {
      if (
        isBlank(start) ||
        isRule(start) ||
        (isProseAmongNumbers(start) && Number(match?.[1]) !== next)
      )
        return;
      if (line <= titles && Number(match?.[1]) !== next) return;
      if (Number(match?.[1]) !== next) {
        throw lineError(
          line,
          Number.isNaN(next) ? 'the row has no number' : `the row should have the number ${next}`,
        );
      }
      next += step;
    });
    const rest = { ...options, inputFormat: undefined };
    const inner = (await chooseFormat(VALUE_FORMATS, bare, rest)) ?? table;
    const reader = await inner.open(bare, rest);
    return {
      ...reader,
      description: `${reader.description}, without the number that begins each row`,
    };
  },
};
