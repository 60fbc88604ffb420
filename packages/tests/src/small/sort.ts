const BITS = 11;
const BUCKETS = 1 << BITS;
const LONGEST_INSERTION = 32;

/** Copies keys `from` to `to` into buckets by 11 bits of the high word. Returns the largest's size. */
function distribute(
  source: Uint32Array,
  target: Uint32Array,
  from: number,
  to: number,
  shift: number,
  ends: Int32Array,
): number {
  ends.fill(0);
  for (let i = from; i < to; i += 2) ends[(source[i + 1] >>> shift) & (BUCKETS - 1)] += 2;
  let largest = 0;
  for (let bucket = 0, start = from; bucket < BUCKETS; bucket++) {
    const size = ends[bucket];
    largest = Math.max(largest, size);
    ends[bucket] = start;
    start += size;
  }
  for (let i = from; i < to; i += 2) {
    const bucket = (source[i + 1] >>> shift) & (BUCKETS - 1);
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

/**
 * Sorts 64-bit keys, each a low word and then a high one. Two rounds of buckets all but sort
 * millions of evenly spread keys; where a bad generator crowds them, the built-in sort takes over.
 */
export function sortKeys(keys: Uint32Array, scratch = new Uint32Array(keys.length)): void {
  const ends = new Int32Array(BUCKETS);
  const innerEnds = new Int32Array(BUCKETS);
  distribute(keys, scratch, 0, keys.length, 32 - BITS, ends);
  let from = 0;
  for (const to of ends) {
    if (distribute(scratch, keys, from, to, 32 - 2 * BITS, innerEnds) <= LONGEST_INSERTION) {
      insertionSort(keys, from, to);
    } else {
      new BigUint64Array(keys.buffer, 4 * from, (to - from) / 2).sort();
    }
    from = to;
  }
}

/** The number of sorted keys that equal the one before. */
export function countRepeats(keys: Uint32Array): number {
  let repeats = 0;
  for (let i = 2; i < keys.length; i += 2) {
    if (keys[i + 1] === keys[i - 1] && keys[i] === keys[i - 2]) repeats++;
  }
  return repeats;
}
