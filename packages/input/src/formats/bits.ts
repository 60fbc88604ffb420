// Strings of 0 and 1.
import { lineError } from '../batches.js';
import type { Spelling } from '../spelling/numerals.js';
import { bodyOfNumbers } from '../text/body.js';
import { characterReader } from '../text/characters.js';
import type { Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';

const BIT: Spelling = {
  description: '',
  parse(symbol, line) {
    if (symbol !== '0' && symbol !== '1') throw lineError(line, `"${symbol}" is not a bit`);
    return Number(symbol);
  },
};

export const bits: Format<Text> = {
  names: ['bits'],
  fit(text, { header }) {
    const { lines } = bodyOfNumbers(text, header);
    const all = lines.join('');
    const fits =
      all.replace(/[01\s]/g, '').length <= all.length / 100 &&
      lines.some((line) => /^[01]{2}/.test(line));
    return fits ? FIT.pattern : FIT.none;
  },
  open: (text, { header }) =>
    characterReader(text, bodyOfNumbers(text, header).lines, BIT, 'ASCII bits'),
};
