// What the library that reads workbooks leaves unchecked: the CRC of each part of their zip archive.
import { crc32 } from '../bytes/crc.js';

export const damaged = (problem: string): RangeError =>
  new RangeError(`the workbook is damaged: ${problem}`);

interface Part {
  name: string;
  isDeflated: boolean;
  crc: number;
  packed: Uint8Array;
  size: number;
}

const END_OF_DIRECTORY = 0x06054b50;

/** In a ZIP64 archive, this stands for a figure that is kept elsewhere. */
const ELSEWHERE = 0xffffffff;

/** The parts that its central directory lists (PKWARE's APPNOTE, 4.3), but for those of ZIP64. */
function partsOf(bytes: Uint8Array): Part[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number) => view.getUint16(at, true),
    (at: number) => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const parts: Part[] = [];
  for (let at = long(end + 16), left = short(end + 10); left > 0 && at !== ELSEWHERE; left--) {
    const [packedSize, size, header] = [long(at + 20), long(at + 24), long(at + 42)];
    if (![packedSize, size, header].includes(ELSEWHERE)) {
      const start = header + 30 + short(header + 26) + short(header + 28);
      parts.push({
        name: new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28))),
        isDeflated: short(at + 10) === 8,
        crc: long(at + 16),
        packed: bytes.subarray(start, start + packedSize),
        size,
      });
    }
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return parts;
}

const PIECE = 2 ** 14;

/** Unpacks every part, a piece at a time, and shows each piece to `watch`. Throws if one is damaged. */
export async function checkParts(
  bytes: Uint8Array,
  watch: (name: string, piece: Uint8Array) => void,
): Promise<void> {
  const { Inflate } = await import('fflate');
  let current = 'its directory';
  try {
    for (const { name, isDeflated, crc, packed, size } of partsOf(bytes)) {
      current = name;
      const seen = { crc: 0, size: 0 };
      const take = (piece: Uint8Array) => {
        seen.crc = crc32(piece, seen.crc);
        seen.size += piece.length;
        if (seen.size > size) throw new RangeError('it is longer than stated');
        watch(name, piece);
      };
      const stream = isDeflated ? new Inflate(take) : { push: take };
      for (let at = 0; at < packed.length; at += PIECE)
        stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
      if (seen.crc !== crc) throw new RangeError('it fails its CRC');
    }
  } catch (error) {
    throw damaged(`${current} cannot be unpacked (${(error as Error).message})`);
  }
}
