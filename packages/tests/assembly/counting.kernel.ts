// Counts over the words at address 0. Each function has a plain twin in src/counting/.

function sumOfLanes(sums: v128): i32 {
  const halves = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

function widened(bytes: v128): v128 {
  return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
}

/** For each block, stores at `out` how many of its words are at least `cut` once shifted left. */
export function weigh(blocks: i32, blockBytes: i32, shift: i32, cut: u32, out: i32): void {
  const cuts = i32x4.splat(cut);
  for (let block = 0, at = 0; block < blocks; block++) {
    let sums = i32x4.splat(0);
    for (const end = at + blockBytes; at < end; at += 32) {
      // A comparison that holds gives -1.
      const first = i32x4.ge_u(i32x4.shl(v128.load(at), shift), cuts);
      const second = i32x4.ge_u(i32x4.shl(v128.load(at, 16), shift), cuts);
      sums = i32x4.sub(sums, i32x4.add(first, second));
    }
    store<i32>(out + 4 * block, inline.always(sumOfLanes(sums)));
  }
}

/**
 * Stores at `out` the number of ones at each of the 32 bit positions. `bytes` is a multiple of 240.
 * Fifteen vectors are added up in nibbles, a quarter of the positions at a time.
 */
export function countOnes(bytes: i32, out: i32): void {
  const nibbleOnes = i32x4.splat(0x11111111);
  const lowNibbles = i32x4.splat(0x0f0f0f0f);
  memory.fill(out, 0, 128);
  for (let phase = 0; phase < 4; phase++) {
    for (let at = 0; at < bytes; ) {
      // A byte holds the sum of 17 such rounds.
      let even = i32x4.splat(0);
      let odd = i32x4.splat(0);
      for (const end = min(bytes, at + 17 * 240); at < end; ) {
        let nibbles = i32x4.splat(0);
        for (const stop = at + 240; at < stop; at += 48) {
          const a = v128.and(i32x4.shr_u(v128.load(at), phase), nibbleOnes);
          const b = v128.and(i32x4.shr_u(v128.load(at, 16), phase), nibbleOnes);
          const c = v128.and(i32x4.shr_u(v128.load(at, 32), phase), nibbleOnes);
          nibbles = i32x4.add(i32x4.add(nibbles, a), i32x4.add(b, c));
        }
        even = i32x4.add(even, v128.and(nibbles, lowNibbles));
        odd = i32x4.add(odd, v128.and(i32x4.shr_u(nibbles, 4), lowNibbles));
      }
      for (let byte = 0; byte < 4; byte++) {
        const place = out + 4 * (8 * byte + phase);
        store<i32>(place, load<i32>(place) + sumOfByte(even, byte));
        store<i32>(place, load<i32>(place, 16) + sumOfByte(odd, byte), 16);
      }
    }
  }
}

function sumOfByte(sums: v128, byte: i32): i32 {
  return sumOfLanes(v128.and(i32x4.shr_u(sums, 8 * byte), i32x4.splat(255)));
}

/** The number of bits in which the `bytes` bytes at `first` and at `second` differ. */
export function distance(first: i32, second: i32, bytes: i32): i32 {
  let total = i32x4.splat(0);
  for (let at = 0; at < bytes; ) {
    // A byte holds the ones of 31 others.
    let sums = i32x4.splat(0);
    for (const end = min(bytes, at + 31 * 16); at < end; at += 16) {
      sums = i8x16.add(sums, i8x16.popcnt(v128.xor(v128.load(first + at), v128.load(second + at))));
    }
    total = i32x4.add(total, inline.always(widened(sums)));
  }
  return sumOfLanes(total);
}

/** Replaces each word with its number of ones. */
export function weightsOfWords(bytes: i32): void {
  for (let at = 0; at < bytes; at += 16) {
    v128.store(at, inline.always(widened(i8x16.popcnt(v128.load(at)))));
  }
}

/**
 * Classes each of the first `bytes` bytes as 0, 1 or 2, for fewer than four ones, four, or more. Each
 * run of eight classes is a number in base 3, the oldest digit on top, and adds one to its 32-bit count
 * at `counts`. The bytes are used up, and `runs` has room for twice as many and 32.
 */
export function countBytePatterns(bytes: i32, runs: i32, counts: i32): void {
  const classOfWeight = i8x16(0, 0, 0, 0, 1, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < bytes; at += 16) {
    v128.store(at, i8x16.swizzle(classOfWeight, i8x16.popcnt(v128.load(at))));
  }
  // Runs of two, and then of four, take the place of their first class. None overflows its byte.
  for (let at = 0; at < bytes; at += 16) {
    v128.store(at, i8x16.add(i16x8.mul(v128.load(at), i16x8.splat(3)), v128.load(at, 1)));
  }
  for (let at = 0; at < bytes; at += 16) {
    v128.store(at, i8x16.add(i16x8.mul(v128.load(at), i16x8.splat(9)), v128.load(at, 2)));
  }
  for (let at = 0; at < bytes; at += 8) {
    const older = i16x8.mul(v128.load8x8_u(at), i16x8.splat(81));
    v128.store(runs + 2 * at, i16x8.shl(i16x8.add(older, v128.load8x8_u(at, 4)), 2));
  }
  const end = runs + 2 * (bytes - 7);
  let run = runs;
  for (; run + 8 <= end; run += 8) {
    inline.always(addOne(counts + load<u16>(run)));
    inline.always(addOne(counts + load<u16>(run, 2)));
    inline.always(addOne(counts + load<u16>(run, 4)));
    inline.always(addOne(counts + load<u16>(run, 6)));
  }
  for (; run < end; run += 2) addOne(counts + load<u16>(run));
}

function addOne(address: i32): void {
  store<i32>(address, load<i32>(address) + 1);
}

/** Puts the first word of each pair at `firsts`, and the second at `seconds`. */
export function splitPairs(bytes: i32, firsts: i32, seconds: i32): void {
  for (let at = 0; at < bytes; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    v128.store(firsts + (at >> 1), i32x4.shuffle(a, b, 0, 2, 4, 6));
    v128.store(seconds + (at >> 1), i32x4.shuffle(a, b, 1, 3, 5, 7));
  }
}

/** Shifts each word left, and then right. */
export function shiftWords(bytes: i32, left: i32, right: i32): void {
  for (let at = 0; at < bytes; at += 16) {
    v128.store(at, i32x4.shr_u(i32x4.shl(v128.load(at), left), right));
  }
}

/** The rank of `rows` rows of `rowBytes` bytes, a multiple of 16. They are used up. */
export function rank(rows: i32, rowBytes: i32): i32 {
  const end = rows * rowBytes;
  let found = 0;
  for (let row = 0; row < end; row += rowBytes) {
    let first = 0;
    while (first < rowBytes && load<i32>(row + first) === 0) first += 4;
    if (first === rowBytes) continue;
    found++;
    const toSign = clz(load<i32>(row + first));
    for (let other = row + rowBytes; other < end; other += rowBytes) {
      // A mask, since a branch on the pivot's bit could not be predicted.
      const mask = i32x4.splat((load<i32>(other + first) << toSign) >> 31);
      for (let at = first & ~15; at < rowBytes; at += 16) {
        v128.store(
          other + at,
          v128.xor(v128.load(other + at), v128.and(v128.load(row + at), mask)),
        );
      }
    }
  }
  return found;
}

/**
 * Takes the weight of each value from `from` to `to`, xored with the one `lag` bytes before. Stores at
 * `out` the sum of the weights, that of their squares, and how many are at most `cut`.
 */
export function xorWeights(from: i32, to: i32, lag: i32, isWide: bool, cut: i32, out: i32): void {
  const cuts = i32x4.splat(cut);
  let sums = i32x4.splat(0);
  let squares = sums;
  let lows = sums;
  for (let at = from; at < to; at += 16) {
    let weights = inline.always(
      widened(i8x16.popcnt(v128.xor(v128.load(at), v128.load(at - lag)))),
    );
    // Both lanes of a wide value then hold its weight, so it is counted twice.
    if (isWide) weights = i32x4.add(weights, i32x4.shuffle(weights, weights, 1, 0, 3, 2));
    sums = i32x4.add(sums, weights);
    squares = i32x4.add(squares, i32x4.dot_i16x8_s(weights, weights));
    lows = i32x4.sub(lows, i32x4.le_s(weights, cuts));
  }
  store<i32>(out, sumOfLanes(sums) >> i32(isWide));
  store<i32>(out, sumOfLanes(squares) >> i32(isWide), 4);
  store<i32>(out, sumOfLanes(lows) >> i32(isWide), 8);
}
