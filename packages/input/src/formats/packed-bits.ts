// Eight bits to a byte. Nothing in the bytes tells it from other binary data, so it must be declared.

import type { Peeked } from '../bytes/head.js';
import { wordReader } from '../bytes/words.js';
import { FIT, type Format } from './format.js';

async function* unpacked(chunks: AsyncIterable<Uint8Array>, topFirst: boolean) {
  const flip = topFirst ? 7 : 0;
  for await (const chunk of chunks) {
    const bits = new Uint8Array(8 * chunk.length);
    for (let i = 0; i < bits.length; i++) bits[i] = (chunk[i >> 3] >> ((i & 7) ^ flip)) & 1;
    yield bits;
  }
}

export const packedBits: Format<Peeked> = {
  names: ['packed-msb', 'packed-lsb'],
  fit: () => FIT.none,
  open({ chunks }, { inputFormat }) {
    const topFirst = inputFormat === 'packed-msb';
    return {
      ...wordReader(unpacked(chunks, topFirst), { kind: 'unsigned', bytes: 1, bigEndian: false }),
      description: `packed bits, the ${topFirst ? 'top' : 'lowest'} of each byte first`,
      range: { min: 0, max: 1 },
    };
  },
};
