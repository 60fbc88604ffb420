// The first bytes of a stream, by which its format is told.

/** A whole file, or its pieces as they arrive. */
export type Bytes = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The first bytes, and then all chunks from the start: a pipe cannot be read twice. */
export interface Peeked {
  head: Uint8Array;
  /** Whether the head is the whole file. */
  isWhole: boolean;
  chunks: AsyncIterable<Uint8Array>;
}

const HEAD_BYTES = 65536;
const LONGEST_PIECE = 4 * HEAD_BYTES;

async function* piecesOf(bytes: Bytes): AsyncGenerator<Uint8Array> {
  for await (const chunk of ArrayBuffer.isView(bytes) ? [bytes] : bytes) {
    for (let at = 0; at < chunk.length; at += LONGEST_PIECE) {
      yield chunk.subarray(at, at + LONGEST_PIECE);
    }
  }
}

/** The head is the same however the bytes are cut into pieces. */
export async function peek(bytes: Bytes): Promise<Peeked> {
  const pieces = piecesOf(bytes);
  const room = new Uint8Array(HEAD_BYTES + LONGEST_PIECE);
  let length = 0;
  while (length <= HEAD_BYTES) {
    const { done, value } = await pieces.next();
    if (done) break;
    room.set(value, length);
    length += value.length;
  }
  async function* chunks() {
    yield room.subarray(0, length);
    yield* pieces;
  }
  const head = room.subarray(0, Math.min(length, HEAD_BYTES));
  return { head, isWhole: length <= HEAD_BYTES, chunks: chunks() };
}

/** Some bytes as text, one character for each. */
export const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
