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
  if (least > 1n + greatest / 4n) return Number.POSITIVE_INFINITY;
  return Math.log2(Number((greatest > 0n ? greatest : 0n) - (least < 0n ? least : 0n)) + 1);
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
  // With nothing declared, the usual words at their full width are always a reading.
  const isDeclared = declared.range !== undefined || declared.bits !== undefined;
  if (!isDeclared) costs[0].bits = Math.min(costs[0].bits, 8 * head.length);
  return costs.reduce((best, other) => (other.bits < best.bits - LEAST_SAVING ? other : best)).type;
}
