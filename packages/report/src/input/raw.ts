import { SAMPLE_VALUES } from '@prng/tests';
import type { Batch, Reader } from './batches.js';

const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

/** Binary words, for a format such as `raw32be`. The default is 32 bits, little-endian. */
export function rawReader(chunks: AsyncIterable<Uint8Array>, format: string): Reader {
  const width = (Number(/\d+/.exec(format)?.[0] ?? 32) / 8) as keyof typeof ARRAYS;
  const bigEndian = format.endsWith('be');
  const remarks: string[] = [];
  const memory = new ArrayBuffer(width * SAMPLE_VALUES);
  const bytes = new Uint8Array(memory);
  const batchOf = (count: number): Batch => {
    for (let at = 0; bigEndian && at < width * count; at += width) {
      for (let low = at, high = at + width - 1; low < high; low++, high--) {
        const byte = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = byte;
      }
    }
    return { values: new ARRAYS[width](memory, 0, count) };
  };

  async function* batches() {
    let filled = 0;
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; ) {
        const piece = chunk.subarray(at, at + bytes.length - filled);
        bytes.set(piece, filled);
        at += piece.length;
        filled = (filled + piece.length) % bytes.length;
        if (filled === 0) yield batchOf(SAMPLE_VALUES);
      }
    }
    if (filled % width)
      remarks.push(`The last ${filled % width} bytes are less than a word, and are not used.`);
    if (filled >= width) yield batchOf(Math.floor(filled / width));
  }
  const description =
    width === 1 ? 'raw bytes' : `raw ${8 * width}-bit ${bigEndian ? 'big' : 'little'}-endian words`;
  return { batches: batches(), description, remarks };
}
