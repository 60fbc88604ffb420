// What R prints: each line of a vector or a matrix begins with its place, in brackets.

import { anySpelling } from '../spelling/spellings.js';
import { bodyWhere, shareMatching, wordsOf } from '../text/body.js';
import { withoutPrefixes } from '../text/line-prefixes.js';
import type { Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';
import { listReader } from './list.js';

const PLACE = /^\s*\[\d+,?\](?=\s+[^\s,\]])/;

export const rConsole: Format<Text> = {
  names: ['r-console'],
  fit: (text) => (shareMatching(text, PLACE) > 0.7 ? FIT.signature : FIT.none),
  open(text) {
    const { titles, lines } = bodyWhere(text, (line) => PLACE.test(line));
    const spelling = anySpelling(lines.flatMap((line) => wordsOf(line.replace(PLACE, ''))));
    // The prompt often comes along at the end.
    const bare = withoutPrefixes(text, new RegExp(`${PLACE.source}|^>\\s*$`));
    const description = `the output of R${spelling.description}`;
    return { ...listReader(bare, titles, { spelling }), description };
  },
};
