import { borrowWords, giveBack } from './spare.js';

/** Writing to more buckets than these in turn overtaxes the cache. Each of them then fits in it. */
const FIRST_BITS = 8;
const LONGEST_INSERTION = 32;

/** With fewer words, going through the buckets takes longer than comparing. */
const FEWEST_FOR_BUCKETS = 2 ** 13;

/** Copies keys `from` to `to` into buckets by some bits of the high word. Returns the largest's size. */
function distribute(
  source: Uint32Array,
  target: Uint32Array,
  from: number,
  to: number,
  shift: number,
  ends: Int32Array,
): number {
  const mask = ends.length - 1;
  ends.fill(0);
  for (let i = from; i < to; i += 2) ends[(source[i + 1] >>> shift) & mask] += 2;
  let largest = 0;
  for (let bucket = 0, start = from; bucket <= mask; bucket++) {
    const size = ends[bucket];
    largest = Math.max(largest, size);
    ends[bucket] = start;
    start += size;
  }
  for (let i = from; i < to; i += 2) {
    const bucket = (source[i + 1] >>> shift) & mask;
    const at = ends[bucket];
    ends[bucket] = at + 2;
    target[at] = source[i];
    target[at + 1] = source[i + 1];
  }
  return largest / 2;
}

function insertionSort(keys: Uint32Array, from: number, to: number): void {
  for (let i = from + 2; i < to; i += 2) {
    const low = keys[i];
    const high = keys[i + 1];
    let j = i;
    for (
      ;
      j > from && (keys[j - 1] > high || (keys[j - 1] === high && keys[j - 2] > low));
      j -= 2
    ) {
      keys[j] = keys[j - 2];
      keys[j + 1] = keys[j - 1];
    }
    keys[j] = low;
    keys[j + 1] = high;
  }
}

function sortDirectly(keys: Uint32Array, from: number, to: number): void {
  new BigUint64Array(keys.buffer, keys.byteOffset + 4 * from, (to - from) / 2).sort();
}

/**
 * Sorts 64-bit keys, each a low word and then a high one. Two rounds of buckets all but sort
 * millions of evenly spread keys; where a bad generator crowds them, the built-in sort takes over.
 */
export function sortKeys(keys: Uint32Array): void {
  if (keys.length < FEWEST_FOR_BUCKETS) {
    sortDirectly(keys, 0, keys.length);
    return;
  }
  const scratch = borrowWords(keys.length);
  // The two rounds together have about as many buckets as there are keys.
  const bits = Math.ceil(Math.log2(keys.length / 2));
  const ends = new Int32Array(1 << FIRST_BITS);
  const innerEnds = new Int32Array(1 << (bits - FIRST_BITS));
  distribute(keys, scratch, 0, keys.length, 32 - FIRST_BITS, ends);
  let from = 0;
  for (const to of ends) {
    if (distribute(scratch, keys, from, to, 32 - bits, innerEnds) <= LONGEST_INSERTION) {
      insertionSort(keys, from, to);
    } else {
      sortDirectly(keys, from, to);
    }
    from = to;
  }
  giveBack(scratch);
}
