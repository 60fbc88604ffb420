import { isUuid } from '@prng/tests/internal';
import { uuidSpelling } from '../spelling/uuids.js';
import { bodyWhere, wordsOf } from '../text/body.js';
import type { Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';
import { listReader } from './list.js';

const bodyOf = (text: Text) => bodyWhere(text, (line) => wordsOf(line).some(isUuid));

export const uuids: Format<Text> = {
  names: ['uuid'],
  fit(text) {
    const words = bodyOf(text).lines.slice(0, 100).flatMap(wordsOf);
    return words.filter(isUuid).length > 0.9 * words.length ? FIT.pattern : FIT.none;
  },
  open(text) {
    const { titles, lines } = bodyOf(text);
    const spelling = uuidSpelling(lines.flatMap(wordsOf));
    if (!spelling) throw new RangeError('it is not a list of UUIDs');
    return listReader(text, titles, { spelling });
  },
};
