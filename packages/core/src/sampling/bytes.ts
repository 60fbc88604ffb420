import { fillByBlocks } from '../kernels/copying.js';
import { engineFor } from './batches.js';
import { drawWord, type Randomness } from './source.js';

/**
 * `length` bytes, four from each word, the low byte first. Throws on a negative or broken length.
 *
 * @example
 * randomBytes(xoshiro256pp(1), 16).length; // => 16
 */
export function randomBytes(source: Randomness, length: number): Uint8Array {
  if (!Number.isSafeInteger(length) || length < 0) {
    throw new RangeError(`the length must be a whole number from 0 up, not ${length}`);
  }
  const bytes = new Uint8Array(length);
  const engine = engineFor(source, length / 4);
  if (!engine) {
    for (let i = 0, word = 0; i < length; i++, word >>>= 8) {
      if (i % 4 === 0) word = drawWord(source);
      bytes[i] = word;
    }
    return bytes;
  }
  // Generators run only on hosts that keep a word's low byte first.
  fillByBlocks(bytes, (scratch, count) => {
    engine.makeWords(scratch, Math.ceil(count / 4));
    return new Uint8Array(scratch.words.buffer, 0, count);
  });
  return bytes;
}
