// Turns a round of states, of any modulus below 2^64, into words.

/** The states of a round stay in the first-level cache. */
export const ROUND = 512;

/** The caller's constants end here. Before the states there is room for the 32 that they follow from. */
const FACTORS_AT = 0x8040;
export const STATES_AT = FACTORS_AT + 64 + 8 * 32;
const ESTIMATES_AT = STATES_AT + 8 * ROUND;

/**
 * The top 32 bits of the fraction whose digits are so many states from `at`, less `min`. It is Horner's
 * rule by long division: a floor inside the floor of a quotient by a whole number changes nothing.
 */
function exactWord(at: i32, digits: i32, min: u64, radix: u64): u32 {
  let word: u32 = 0;
  for (let place = digits - 1; place >= 0; place--) {
    let rest = load<u64>(at + 8 * place) - min;
    for (let bit = 0; bit < 32; bit++) {
      const doubled = (rest << 1) | (word >> 31);
      const fits = rest >> 63 !== 0 || doubled >= radix;
      rest = fits ? doubled - radix : doubled;
      word = (word << 1) | <u32>fits;
    }
  }
  return word;
}

/** A double from 2^32 to 2^33 has 20 bits after its point, and one from 2^52 to 2^53 has none. */
const TWO_TO_32: f64 = 0x100000000;
const TWO_TO_52: f64 = 0x10000000000000;

/**
 * In units of 2^-20, which makes 2^-15. An estimate is off by less than 2^-17, so its floor is right
 * if it lies this far from every whole number.
 */
const MARGIN = 32;

/** How many low bits a digit must lose to fit in a double. */
function droppedBits(radix: u64): i32 {
  return max(0, 12 - <i32>clz(radix));
}

/**
 * Stores `perDigit`, `perPlace`, `whole`, `point` and `clearOfWhole` for the loops below. Those load
 * them from memory, since V8 would work them out anew in every round.
 */
export function storeFactors(radix: u64): void {
  store<f64>(FACTORS_AT, (TWO_TO_32 * <f64>(1 << droppedBits(radix))) / <f64>radix);
  store<f64>(FACTORS_AT, 1 / <f64>radix, 8);
  store<f64>(FACTORS_AT, TWO_TO_52, 16);
  store<f64>(FACTORS_AT, TWO_TO_32 + MARGIN / <f64>(1 << 20), 24);
  store<u32>(FACTORS_AT, (1 << 20) - 2 * MARGIN, 32);
}

/** Estimates 2^32 (x - min) / radix for each state. */
function estimateDigits(states: i32, min: u64, radix: u64): void {
  const dropped = droppedBits(radix);
  const least = i64x2.splat(min);
  const perDigit = v128.load64_splat(FACTORS_AT);
  const whole = v128.load64_splat(FACTORS_AT, 16);
  for (let at = 0; at < 8 * states; at += 16) {
    const tops = i64x2.shr_u(i64x2.sub(v128.load(at, STATES_AT), least), dropped);
    v128.store(at, f64x2.mul(f64x2.sub(v128.or(tops, whole), whole), perDigit), ESTIMATES_AT);
  }
}

/** Replaces the estimates of digits with those of words. */
function poolEstimates(words: i32, digits: i32): void {
  const perPlace = load<f64>(FACTORS_AT, 8);
  for (let i = 0; i < words; i++) {
    let place = 8 * (digits * (i + 1) - 1);
    let estimate = load<f64>(place, ESTIMATES_AT);
    do {
      place -= 8;
      estimate = load<f64>(place, ESTIMATES_AT) + estimate * perPlace;
    } while (place > 8 * digits * i);
    store<f64>(8 * i, estimate, ESTIMATES_AT);
  }
}

/** Writes the floors of the estimates from word `from`, four at a time. Stops at any four in doubt. */
function storeFloors(out: i32, from: i32, words: i32): i32 {
  const point = v128.load64_splat(FACTORS_AT, 24);
  const clearOfWhole = v128.load32_splat(FACTORS_AT, 32);
  let i = from;
  for (; i < words; i += 4) {
    const front = f64x2.add(v128.load(8 * i, ESTIMATES_AT), point);
    const back = f64x2.add(v128.load(8 * i, ESTIMATES_AT + 16), point);
    if (!i32x4.all_true(v128.and(i32x4.shuffle(front, back, 0, 2, 4, 6), clearOfWhole))) break;
    const floors = i32x4.shuffle(i64x2.shr_u(front, 20), i64x2.shr_u(back, 20), 0, 2, 4, 6);
    v128.store(out + 4 * i, floors);
  }
  return i;
}

/** Writes what `exactWord` gives, and asks it only where doubles leave a doubt. */
export function toWords(out: i32, words: i32, digits: i32, min: u64, radix: u64): void {
  estimateDigits(words * digits, min, radix);
  if (digits > 1) poolEstimates(words, digits);
  for (let i = storeFloors(out, 0, words); i < words; i = storeFloors(out, i, words)) {
    for (const end = i + 4; i < end; i++) {
      store<u32>(out + 4 * i, exactWord(STATES_AT + 8 * digits * i, digits, min, radix));
    }
  }
}
