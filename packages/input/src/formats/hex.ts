// Hexadecimal without 0x. A word of up to 16 digits is a value, and longer ones are strings of bytes.
import { areHexadecimal } from '@prng/tests/internal';
import { lineError, type Reader } from '../batches.js';
import { radixSpelling } from '../spelling/radix.js';
import { type Body, bodyWhere, shareMatching } from '../text/body.js';
import { areTokens, decodedReader } from '../text/characters.js';
import type { Text } from '../text/lines.js';
import { isProseAmongHexadecimal, readerOf, scan } from '../text/scan.js';
import { FIT, type Format } from './format.js';
import { listReader } from './list.js';

const LINE = /^[\s,;:"\da-f]+$/i;
const WORDS = /[^\s,;:"]+/g;
const LONGEST_VALUE = 16;

function layoutOf(text: Text, header?: boolean): Body & { words: string[] } {
  // A first line that is damaged in one place is data, and will be pointed out.
  const isData = (line: string) =>
    LINE.test(line.length >= 8 && /\d/.test(line) ? line.replace(/[g-z]/i, '') : line);
  const { titles, lines } = bodyWhere(text, isData, header);
  return { titles, lines, words: lines.flatMap((line) => line.match(WORDS) ?? []) };
}

function bytesReader(text: Text): Reader {
  let high: number | undefined;
  const scanned = scan(text, {
    take(part, line, batcher) {
      const digits = part.replace(/[\s,;:"]/g, '');
      const bad = /[^\da-f]/i.exec(digits);
      if (bad) throw lineError(line, `"${bad[0]}" is not a hexadecimal digit`);
      for (let i = 0; i < digits.length; i++) {
        // The letters of either case have bit 6 set, and count from 1 in their low bits.
        const digit = (digits.charCodeAt(i) & 15) + 9 * (digits.charCodeAt(i) >> 6);
        if (high !== undefined) batcher.add(16 * high + digit, line);
        high = high === undefined ? digit : undefined;
      }
    },
    isProse: isProseAmongHexadecimal,
    cuts: /./s,
  });
  async function* batches() {
    yield* scanned.batches;
    if (high !== undefined)
      scanned.block.remarks.push('The last digit is half a byte, and is not used.');
  }
  return {
    ...readerOf(scanned, () => scanned.block.rows),
    batches: batches(),
    description: 'hexadecimal',
  };
}

export const hex: Format<Text> = {
  names: ['hex'],
  fit(text, { header }) {
    const { words } = layoutOf(text, header);
    const fits =
      areHexadecimal(words) || (words.length < 20 && areHexadecimal([...words.join('')]));
    return fits && (words.length < 20 || shareMatching(text, LINE) > 0.9) ? FIT.alphabet : FIT.none;
  },
  open(text, options) {
    const { titles, lines, words } = layoutOf(text, options.header);
    const widths = words.map(({ length }) => length).sort((a, b) => a - b);
    const width = widths[widths.length >> 1];
    if (width > LONGEST_VALUE)
      return decodedReader(bytesReader(text), options, {
        bigEndian: true,
        countsTokens: areTokens(lines),
      });
    return listReader(text, titles, { spelling: radixSpelling(16), separators: ',;:' });
  },
};
