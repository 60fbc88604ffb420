// Bits of a binary dump that never change, by their places in the file.
import { bitsText, type RangeOptions } from '@prng/tests';
import type { Reader } from '../batches.js';
import type { Peeked } from './head.js';
import { type WordType, wordReader } from './words.js';

const PERIODS = [1, 2, 4, 8];
const PLACES = 8;

/** With fewer bytes at each place, a bit may stand still by chance. */
const FEWEST_BYTES = 64;

/** For each place in a period of eight bytes, the bits that have been 1, and those that have been 0. */
class Seen {
  readonly ones = new Uint8Array(PLACES);
  readonly zeros = new Uint8Array(PLACES);
  bytes = 0;

  add(chunk: Uint8Array): void {
    const { ones, zeros, bytes } = this;
    const areAllSeen = () => ones.every((bits, place) => (bits & zeros[place]) === 255);
    for (let i = 0; i < chunk.length && (i % 4096 > 0 || !areAllSeen()); i++) {
      ones[(bytes + i) % PLACES] |= chunk[i];
      zeros[(bytes + i) % PLACES] |= ~chunk[i];
    }
    this.bytes += chunk.length;
  }
}

/** The top bits of a word that are 0 because its values are narrow, as a mask for each of its bytes. */
function unusedTopBits(
  head: Uint8Array,
  { ones }: Seen,
  { bytes, bigEndian }: WordType,
  declared: RangeOptions,
): number[] {
  const placeOf = (bit: number) => (bigEndian ? bytes - 1 - (bit >> 3) : bit >> 3);
  const isUsed = (bit: number) =>
    ones.some((bits, place) => place % bytes === placeOf(bit) && (bits >> (bit & 7)) & 1);
  let width = 8 * bytes;
  while (width > 1 && !isUsed(width - 1)) width--;
  // One idle bit above a fair one is stuck. Above an unfair one, the values only have a range of their own.
  const below = head.filter((_, at) => at % bytes === placeOf(width - 1));
  const share = below.filter((byte) => (byte >> ((width - 1) & 7)) & 1).length / below.length;
  const isFair = Math.abs(share - 0.5) < 2.5 / Math.sqrt(below.length);
  const stated =
    declared.bits ?? (declared.range && Math.ceil(Math.log2(Number(declared.range.max) + 1)));
  const meant = stated ?? (width === 8 * bytes - 1 && isFair ? 8 * bytes : width);
  const masks = new Array<number>(bytes).fill(0);
  for (let bit = meant; bit < 8 * bytes; bit++) masks[placeOf(bit)] |= 1 << (bit & 7);
  return masks;
}

const bitsIn = (mask: number) => [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => (mask >> bit) & 1);

function sentenceOn({ ones, zeros, bytes }: Seen, unused: number[]): string | undefined {
  const stuck = Array.from(ones, (_, place) => [
    ~ones[place] & ~unused[place % unused.length] & 255,
    ~zeros[place] & 255,
  ]);
  const period = PERIODS.find((length) =>
    stuck.every((masks, place) => String(masks) === String(stuck[place % length])),
  ) as number;
  const findings = stuck.slice(0, period).flatMap((masks, place) =>
    masks.flatMap((mask, value) => {
      const bits = bitsIn(mask);
      const where = period === 1 ? 'every byte' : `byte ${place} in every ${period}`;
      return mask === 0
        ? []
        : `${bitsText(bits)} of ${where} ${bits.length > 1 ? 'are' : 'is'} always ${value}`;
    }),
  );
  if (bytes < FEWEST_BYTES * PLACES || findings.length === 0 || findings.length > 4)
    return undefined;
  return `A bit is stuck: ${findings.join(', and ')}. Bytes are counted from 0 in the order of the file, and bits from the lowest.`;
}

/** Reads binary words, and watches for stuck bits. The exponents of floats hardly change, so those have none. */
export function watchedWordReader(
  { head, chunks }: Pick<Peeked, 'head' | 'chunks'>,
  type: WordType,
  declared: RangeOptions,
): Reader {
  if (type.kind === 'float') return wordReader(chunks, type);
  const seen = new Seen();
  async function* watched() {
    for await (const chunk of chunks) {
      seen.add(chunk);
      yield chunk;
    }
  }
  return {
    ...wordReader(watched(), type),
    stuckBits: () => sentenceOn(seen, unusedTopBits(head, seen, type, declared)),
  };
}
