import { crc32 } from './crc.js';
import type { Peeked } from './head.js';

/** The top three bits of the flags are reserved. */
export const isGzip = (head: Uint8Array): boolean =>
  head[0] === 0x1f && head[1] === 0x8b && head[2] === 8 && head[3] < 32;

/** Even one random bit in each 64-bit word shrinks less than this. */
const LARGEST_EXPANSION = 200;

/** Up to so many bytes, an archive may expand as it likes, and gets its verdict. */
const HARMLESS_BYTES = 2 ** 24;

/** The library unpacks all that it is given, so it is given little at a time. */
const PIECE = 2 ** 14;

/** A member ends with its CRC and its length. */
const TRAILER = 8;

const damaged = () => new RangeError('the gzip archive is damaged or cut short');

/**
 * Unpacks as the result is read. Throws if the archive is damaged, or expands beyond reason. It may have
 * several members (RFC 1952), which the platforms' own streams refuse.
 */
export async function* gunzip({ chunks }: Peeked): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import('fflate');
  const output: Uint8Array[] = [];
  /** The last two pieces, and how many bytes end with them. */
  let recent = new Uint8Array(0);
  let packed = 0;
  let unpacked = 0;
  let crc = 0;

  function checkTrailer(end: number): void {
    const at = recent.length - (packed - end) - TRAILER;
    if (at < 0 || new DataView(recent.buffer).getUint32(at, true) !== crc) throw damaged();
    crc = 0;
  }
  const stream = new Gunzip((bytes) => {
    crc = crc32(bytes, crc);
    unpacked += bytes.length;
    output.push(bytes);
  });
  stream.onmember = checkTrailer;

  function push(piece: Uint8Array, isLast: boolean): void {
    const before = recent.subarray(-PIECE);
    recent = new Uint8Array(before.length + piece.length);
    recent.set(before);
    recent.set(piece, before.length);
    packed += piece.length;
    try {
      stream.push(piece, isLast);
    } catch {
      throw damaged();
    }
    if (unpacked > HARMLESS_BYTES + LARGEST_EXPANSION * packed) {
      throw new RangeError(
        `the gzip archive expands more than ${LARGEST_EXPANSION} times, as no random numbers do`,
      );
    }
  }

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      push(new Uint8Array(chunk.subarray(at, at + PIECE)), false);
      yield* output.splice(0);
    }
  }
  push(new Uint8Array(0), true);
  checkTrailer(packed);
  yield* output;
}
