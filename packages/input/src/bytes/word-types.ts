// Which words binary data holds. Bytes do not say, so the reading that explains them best is taken.
import type { RangeOptions, Values } from '@prng/tests';
import { type WordType, wordsIn } from './words.js';

const inOrders = (kind: WordType['kind'], widths: WordType['bytes'][], bigEndian: boolean) =>
  widths.flatMap((bytes): WordType[] => [
    { kind, bytes, bigEndian },
    ...(bytes > 1 ? [{ kind, bytes, bigEndian: !bigEndian }] : []),
  ]);

function valuesOf(head: Uint8Array, type: WordType): Values {
  return wordsIn(new Uint8Array(head).buffer, Math.floor(head.length / type.bytes), type);
}

/** The floats that people draw are of moderate size, as only one in five patterns of bits is. */
function areFloats(values: ArrayLike<number>): boolean {
  const sizes = Array.from(values, Math.abs).filter((size) => size !== 0);
  const moderate = sizes.filter((size) => size > 2 ** -16 && size < 2 ** 33);
  return sizes.length >= 20 && moderate.length >= 0.95 * sizes.length;
}

/** How many bits it takes to write each value down, if they are uniform in the range that they keep to. */
function bitsNeeded(values: Values, { range, bits }: RangeOptions): number {
  const integers = Array.from(values as ArrayLike<number | bigint>, BigInt);
  if (integers.length === 0) return Number.POSITIVE_INFINITY;
  const least = integers.reduce((a, b) => (b < a ? b : a));
  const greatest = integers.reduce((a, b) => (b > a ? b : a));
  const declared = bits === undefined ? range : { min: 0, max: 2n ** BigInt(bits) - 1n };
  if (declared) {
    const fits = least >= declared.min && greatest <= declared.max;
    const levels = Number(declared.max) - Number(declared.min) + 1;
    return fits ? Math.log2(levels) : Number.POSITIVE_INFINITY;
  }
  // Narrow values reach down to about 0. An offset is a sign of stuck bits.
  if (least > 1n + greatest / 4n || (least < 0n && greatest <= 0n)) return Number.POSITIVE_INFINITY;
  return Math.log2(Number((greatest > 0n ? greatest : 0n) - (least < 0n ? least : 0n)) + 1);
}

/** The counts of each byte value at the places `place`, `place + 8` and so on. */
function histogramAt(head: Uint8Array, place: number): Float64Array {
  const counts = new Float64Array(256);
  for (let at = place; at < head.length - (head.length % 8); at += 8) counts[head[at]]++;
  return counts;
}

/** Whether two histograms of as many bytes differ, by Pearson's statistic and far beyond chance. */
function differ(first: Float64Array, second: Float64Array): boolean {
  let [statistic, cells] = [0, 0];
  first.forEach((count, byte) => {
    const both = count + second[byte];
    if (both > 0) [statistic, cells] = [statistic + (count - second[byte]) ** 2 / both, cells + 1];
  });
  return statistic > cells + 8 * Math.sqrt(2 * cells) + 30;
}

/**
 * Bytes that are not uniform show the width of their words: it is the period with which their distribution
 * repeats. This finds narrow words with an offset or a shape, such as the samples of a converter.
 */
function narrowWidth(head: Uint8Array): 1 | 2 | undefined {
  const histograms = Array.from({ length: 8 }, (_, place) => histogramAt(head, place));
  const uniform = new Float64Array(256).fill(Math.floor(head.length / 8) / 256);
  if (!histograms.some((counts) => differ(counts, uniform))) return undefined;
  return ([1, 2] as const).find((width) =>
    histograms.every((counts, place) => !differ(counts, histograms[place % width])),
  );
}

/** Of the words of this width, those whose values keep closest together. Another than the usual must halve their span. */
function narrowestOf(head: Uint8Array, bytes: 1 | 2, bigEndian: boolean): WordType {
  const spanOf = (type: WordType) => {
    const values = valuesOf(head, type) as Int16Array;
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  };
  return (['unsigned', 'signed'] as const)
    .flatMap((kind) => inOrders(kind, [bytes], bigEndian))
    .reduce((best, other) => (spanOf(other) < 0.45 * spanOf(best) ? other : best));
}

/** Another reading must save so many bits in all, which chance does not do once in 10^10 files. */
const LEAST_SAVING = 48;

/** The words in these first bytes. 32-bit ones, in the usual byte order, are taken unless others fit clearly better. */
export function guessWordType(
  head: Uint8Array,
  declared: RangeOptions,
  bigEndian: boolean,
): WordType {
  // The halves of a double are no floats, but two floats can look like a double.
  const floats = inOrders('float', [4, 8], bigEndian).find((type) =>
    areFloats(valuesOf(head, type) as ArrayLike<number>),
  );
  if (floats && declared.bits === undefined) return floats;
  const costs = (['unsigned', 'signed'] as const)
    .flatMap((kind) => inOrders(kind, [4, 8, 2, 1], bigEndian))
    .map((type) => ({
      type,
      bits: (bitsNeeded(valuesOf(head, type), declared) * head.length) / type.bytes,
    }));
  const isDeclared = declared.range !== undefined || declared.bits !== undefined;
  const narrow = isDeclared ? undefined : narrowWidth(head);
  if (narrow) return narrowestOf(head, narrow, bigEndian);
  // With nothing declared, the usual words at their full width are always a reading.
  if (!isDeclared) costs[0].bits = Math.min(costs[0].bits, 8 * head.length);
  return costs.reduce((best, other) => (other.bits < best.bits - LEAST_SAVING ? other : best)).type;
}
