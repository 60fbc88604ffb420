// Counts repeats among 64-bit keys, each a low word and then a high one.
import { sortKeys } from './sort.js';
import { borrowWords, giveBack } from './spare.js';

/** Any odd multipliers with well mixed bits would do. */
const hashOf = (low: number, high: number) =>
  Math.imul(low ^ Math.imul(high, 0x9e3779b1), 0x85ebca6b);

/** Writing to more places than this in turn overtaxes the cache. */
const MOST_PART_BITS = 8;

/** The keys, moved so that those with the same top bits of their hash stand together. */
function partition(
  keys: Int32Array,
  width: number,
  bits: number,
): { parted: Int32Array; ends: Int32Array } {
  const ends = new Int32Array(1 << bits);
  const shift = 32 - bits;
  const last = width - 1;
  for (let i = 0; i < keys.length; i += width)
    ends[hashOf(keys[i], keys[i + last]) >>> shift] += width;
  for (let part = 0, start = 0; part < ends.length; part++) {
    const size = ends[part];
    ends[part] = start;
    start += size;
  }
  const parted = new Int32Array(borrowWords(keys.length).buffer, 0, keys.length);
  for (let i = 0; i < keys.length; i += width) {
    const low = keys[i];
    const high = keys[i + last];
    const part = hashOf(low, high) >>> shift;
    const at = ends[part];
    ends[part] = at + width;
    parted[at] = low;
    parted[at + last] = high;
  }
  return { parted, ends };
}

/** The repeats among the keys from `from` to `to`, whose hashes share their top `bits`. */
function repeatsInPart(
  keys: Int32Array,
  from: number,
  to: number,
  width: number,
  bits: number,
  table: Int32Array,
): number {
  const shift = Math.clz32(table.length - 1);
  const last = width - 1;
  let repeats = 0;
  // An entry is a key's place plus one, so those of earlier parts count as empty.
  for (let i = from; i < to; i += width) {
    const low = keys[i];
    const high = keys[i + last];
    let slot = (hashOf(low, high) << bits) >>> shift;
    let other = table[slot] - 1;
    while (other >= from && (keys[other] !== low || keys[other + last] !== high)) {
      slot = (slot + 1) & (table.length - 1);
      other = table[slot] - 1;
    }
    if (other >= from) repeats++;
    else table[slot] = i + 1;
  }
  return repeats;
}

/**
 * The number of keys less the number of different ones. With `width` 1 a key is a single word.
 * The keys are first parted by their hash, so that each part's hash table stays in the cache.
 */
export function countRepeats(words: Uint32Array, width: 1 | 2): number {
  const keys = new Int32Array(words.buffer, words.byteOffset, words.length);
  const bits = keys.length > 2 ** 16 ? MOST_PART_BITS : 1;
  const { parted, ends } = partition(keys, width, bits);
  const largest =
    ends.reduce((most, end, i) => Math.max(most, end - (ends[i - 1] ?? 0)), 1) / width;
  // A table that is mostly empty is seldom probed twice.
  const table = new Int32Array(2 ** Math.ceil(Math.log2(largest * (largest > 2 ** 18 ? 1.5 : 6))));
  const repeats = ends.reduce(
    (sum, end, i) => sum + repeatsInPart(parted, ends[i - 1] ?? 0, end, width, bits, table),
    0,
  );
  giveBack(parted);
  return repeats;
}

/**
 * Sorts the keys, and replaces them with their differences round a circle of `radix`^2 places, on
 * which both words are digits. The high word stands against the top, shifted left by `shift`.
 */
export function toSpacings(keys: Uint32Array, radix = 2 ** 32, shift = 0): void {
  sortKeys(keys);
  // All sums are taken modulo 2^32.
  const carry = radix | 0;
  let lastLow = keys[keys.length - 2] | 0;
  let lastHigh = ((keys[keys.length - 1] >>> shift) - carry) | 0;
  for (let i = 0; i < keys.length; i += 2) {
    const low = keys[i] | 0;
    const high = (keys[i + 1] >>> shift) | 0;
    const borrow = Number(low >>> 0 < lastLow >>> 0);
    keys[i] = low - lastLow + (carry & -borrow);
    keys[i + 1] = high - lastHigh - borrow;
    lastLow = low;
    lastHigh = high;
  }
}
