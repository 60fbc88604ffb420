// Base64, in either alphabet: one string that may be wrapped, or one on each line.
import { isBase64 } from '@prng/tests/internal';
import { lineError, type Reader } from '../batches.js';
import { bodyWhere, shareMatching } from '../text/body.js';
import { areTokens, decodedReader } from '../text/characters.js';
import { isClosingWord } from '../text/labels.js';
import type { Text } from '../text/lines.js';
import { readerOf, scan } from '../text/scan.js';
import { FIT, type Format } from './format.js';

const LINE = /^\s*[\w+/-]{11,}=*\s*$/;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const SEXTETS = new Int8Array(128).fill(-1);
for (const alphabet of [`${ALPHABET}+/`, `${ALPHABET}-_`]) {
  for (let i = 0; i < alphabet.length; i++) SEXTETS[alphabet.charCodeAt(i)] = i;
}

const bodyOf = (text: Text, header?: boolean) => bodyWhere(text, (line) => LINE.test(line), header);

/** `eachLineEnds`: the lines are strings of their own, though they may lack the padding that says so. */
function bytesReader(text: Text, eachLineEnds: boolean): Reader {
  let bits = 0;
  let count = 0;
  const scanned = scan(text, {
    take(part, line, batcher, isEnd) {
      const characters = part.trim().replace(/[,;]+$/, '');
      const bad = /[^\w+/=-]/.exec(characters);
      if (bad) throw lineError(line, `"${bad[0]}" is not a character of base64`);
      // Only the last line of a string can be short.
      if ((batcher.count === 0 && !LINE.test(characters)) || isClosingWord(characters)) {
        throw lineError(line, `"${characters}" is not a line of base64`);
      }
      for (let i = 0; i < characters.length; i++) {
        const sextet = SEXTETS[characters.charCodeAt(i)];
        // Padding ends a string.
        count = sextet < 0 ? 0 : count + 6;
        bits = (bits << 6) | (sextet & 63);
        if (count < 8) continue;
        count -= 8;
        batcher.add((bits >> count) & 255, line);
      }
      if (isEnd && eachLineEnds) count = 0;
    },
    isProse: (line) => !/^\s*\S{11,}\s*$/.test(line),
    cuts: /./s,
  });
  return { ...readerOf(scanned, () => scanned.block.rows), description: 'base64' };
}

export const base64: Format<Text> = {
  names: ['base64'],
  fit(text, { header }) {
    const { lines } = bodyOf(text, header);
    const fits = isBase64(lines.join('')) && shareMatching(text, LINE) > 0.9;
    return fits ? FIT.alphabet : FIT.none;
  },
  open(text, options) {
    const { lines } = bodyOf(text, options.header);
    // The last character of a string has bits to spare, which are 0.
    const endsString = (line: string) => {
      const spareBits = (6 * line.length) % 8;
      return SEXTETS[line.charCodeAt(line.length - 1)] % 2 ** spareBits === 0;
    };
    const eachLineEnds = lines.every(endsString);
    const countsTokens = eachLineEnds && areTokens(lines);
    return decodedReader(bytesReader(text, eachLineEnds), options, { countsTokens });
  },
};
