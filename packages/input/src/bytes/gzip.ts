import type { Peeked } from './head.js';

/** The top three bits of the flags are reserved. */
export const isGzip = (head: Uint8Array): boolean =>
  head[0] === 0x1f && head[1] === 0x8b && head[2] === 8 && head[3] < 32;

/** Even one random bit in each 64-bit word shrinks less than this. */
const LARGEST_EXPANSION = 200;

/** Up to so many bytes, an archive may expand as it likes, and gets its verdict. */
const HARMLESS_BYTES = 2 ** 24;

/** The platform unpacks all that it is given, so it is given little at a time. */
const PIECE = 2 ** 14;

/** Unpacks as the result is read. Throws if the archive is damaged, or expands beyond reason. */
export async function* gunzip({ chunks }: Peeked): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const reader = readable.getReader();
  const writer = writable.getWriter();
  let packed = 0;
  let unpacked = 0;
  const read = () =>
    reader.read().catch(() => {
      throw new RangeError('the gzip archive is damaged or cut short');
    });
  let next = read();

  /** Gives the output that comes while a piece is taken in. A failed write shows in the reading. */
  async function* outputDuring(writing: Promise<void>, isLast: boolean) {
    const written = writing.catch(() => {});
    for (;;) {
      const result = await (isLast ? next : Promise.race([next, written]));
      if (!result || result.done) return;
      unpacked += result.value.length;
      if (unpacked > HARMLESS_BYTES + LARGEST_EXPANSION * packed) {
        throw new RangeError(
          `the gzip archive expands more than ${LARGEST_EXPANSION} times, as no random numbers do`,
        );
      }
      yield result.value;
      next = read();
      // It is awaited only after the next piece has been fetched.
      next.catch(() => {});
    }
  }

  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += PIECE) {
        const piece = new Uint8Array(chunk.subarray(at, at + PIECE));
        packed += piece.length;
        yield* outputDuring(writer.write(piece), false);
      }
    }
    yield* outputDuring(writer.close(), true);
  } finally {
    reader.cancel().catch(() => {});
  }
}
