// Binary words of one width and byte order.
import { counted } from '@prng/core/internal';
import { type Batch, SAMPLE_VALUES, type Values } from '@prng/tests';
import type { Reader } from '../batches.js';

export interface WordType {
  kind: 'unsigned' | 'signed' | 'float';
  bytes: 1 | 2 | 4 | 8;
  bigEndian: boolean;
}

const ARRAYS = {
  unsigned: { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array },
  signed: { 1: Int8Array, 2: Int16Array, 4: Int32Array, 8: BigInt64Array },
  float: { 1: undefined, 2: undefined, 4: Float32Array, 8: Float64Array },
};

export const isReadable = ({ kind, bytes }: WordType): boolean => ARRAYS[kind][bytes] !== undefined;

/** The first words in this memory. Their bytes are put in the machine's order, in place. */
export function wordsIn(memory: ArrayBuffer, count: number, type: WordType): Values {
  const { kind, bytes: width, bigEndian } = type;
  const bytes = new Uint8Array(memory);
  for (let at = 0; bigEndian && at < width * count; at += width) {
    for (let low = at, high = at + width - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  const Words = ARRAYS[kind][width] as new (
    memory: ArrayBuffer,
    at: number,
    count: number,
  ) => Values;
  return new Words(memory, 0, count);
}

export function wordsText({ kind, bytes, bigEndian }: WordType): string {
  const sign = kind === 'signed' ? 'signed ' : '';
  if (bytes === 1) return `${sign}bytes`;
  const order = `${bigEndian ? 'big' : 'little'}-endian`;
  return `${sign}${8 * bytes}-bit ${order} ${kind === 'float' ? 'floats' : 'words'}`;
}

export function wordReader(chunks: AsyncIterable<Uint8Array>, type: WordType): Reader {
  const width = type.bytes;
  const remarks: string[] = [];
  const memory = new ArrayBuffer(width * SAMPLE_VALUES);
  const bytes = new Uint8Array(memory);

  async function* batches(): AsyncGenerator<Batch> {
    let filled = 0;
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; ) {
        const piece = chunk.subarray(at, at + bytes.length - filled);
        bytes.set(piece, filled);
        at += piece.length;
        filled = (filled + piece.length) % bytes.length;
        if (filled === 0) yield { values: wordsIn(memory, SAMPLE_VALUES, type) };
      }
    }
    if (filled % width)
      remarks.push(
        `Less than a word, ${counted(filled % width, 'byte')}, is left at the end and is not used.`,
      );
    if (filled >= width) yield { values: wordsIn(memory, Math.floor(filled / width), type) };
  }
  return { batches: batches(), description: wordsText(type), remarks };
}
