// Base64, in either alphabet: one string that may be wrapped, or one on each line.
import { lineError, type Reader } from '../batches.js';
import { bodyWhere, shareMatching } from '../text/body.js';
import { decodedReader, RUNS } from '../text/characters.js';
import { scan, type Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';

const LINE = /^\s*[\w+/-]{11,}=*\s*$/;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const SEXTETS = new Int8Array(128).fill(-1);
for (const alphabet of [`${ALPHABET}+/`, `${ALPHABET}-_`]) {
  for (let i = 0; i < alphabet.length; i++) SEXTETS[alphabet.charCodeAt(i)] = i;
}

const bodyOf = (text: Text, header?: boolean) => bodyWhere(text, (line) => LINE.test(line), header);

/** `eachLineEnds`: the lines are strings of their own, though they may lack the padding that says so. */
function bytesReader(text: Text, titles: number, eachLineEnds: boolean): Reader {
  let bits = 0;
  let count = 0;
  const scanned = scan(text, { ...RUNS, titles }, (word, line, batcher) => {
    for (let i = 0; i < word.length; i++) {
      const sextet = SEXTETS[word.charCodeAt(i)];
      if (sextet >= 0) {
        bits = (bits << 6) | sextet;
        count += 6;
        if (count < 8) continue;
        count -= 8;
        batcher.add((bits >> count) & 255, line);
      } else if (word[i] === '=' || (word === '\n' && eachLineEnds)) {
        count = 0;
      } else if (word !== '\n') {
        throw lineError(line, `"${word[i]}" is not a character of base64`);
      }
    }
  });
  return { ...scanned, description: 'base64' };
}

export const base64: Format<Text> = {
  names: ['base64'],
  fit(text, { header }) {
    const { lines } = bodyOf(text, header);
    const all = lines.join('');
    const hasBothCases = /[G-Z]/.test(all) && /[g-z]/.test(all);
    // Passwords of letters and digits are symbols. Base64 has other characters, or bytes that it repeats.
    const isAlphanumeric = !/[-+/_=]/.test(all) && all.length > 400 && !/AAAA/.test(all);
    const fits = hasBothCases && !isAlphanumeric && shareMatching(text, LINE) > 0.9;
    return fits ? FIT.alphabet : FIT.none;
  },
  open(text, options) {
    const { titles, lines } = bodyOf(text, options.header);
    // The last character of a string has bits to spare, which are 0.
    const endsString = (line: string) => {
      const spareBits = (6 * line.length) % 8;
      return SEXTETS[line.charCodeAt(line.length - 1)] % 2 ** spareBits === 0;
    };
    return decodedReader(bytesReader(text, titles, lines.every(endsString)), options);
  },
};
