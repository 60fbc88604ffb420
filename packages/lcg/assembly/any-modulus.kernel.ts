// Congruences modulo any m below 2^64. The states are made a round at a time, each from the one
// LAG before it so that no product waits for another, and are then turned into words.
import { highProduct } from './high-product';

const LAG = 8;

/** The states of a round stay in the first-level cache. */
const ROUND = 512;

/** Where the caller puts a, c, floor(2^64 a / m) and floor(2^64 c / m), of one step and of LAG. */
const STEP_AT = 0x8000;
const LEAP_AT = STEP_AT + 32;
const FACTORS_AT = LEAP_AT + 32;
const STATES_AT = FACTORS_AT + 64 + 8 * LAG;
const ESTIMATES_AT = STATES_AT + 8 * ROUND;

/**
 * Sets each state from `from` up to `to` to (a x + c) mod m, of the x that is `back` bytes before it.
 *
 * This is Shoup's multiplication. Let A and C be the two floors, and A x + C = 2^64 q + f. Then
 * a x + c - (q + 1) m lies from -m to below m. Modulo 2^64 it exceeds f just if it is negative.
 */
function extend(from: i32, to: i32, back: i32, constants: i32, m: u64): void {
  const a = load<u64>(constants);
  const cLessM = load<u64>(constants, 8) - m;
  const aOverM = load<u64>(constants, 16);
  const cOverM = load<u64>(constants, 24);
  for (let at = from; at < to; at += 8) {
    const x = load<u64>(at - back);
    const rest = a * x + cLessM - inline.always(highProduct(aOverM, x, cOverM)) * m;
    store<u64>(at, rest + (m & -(<u64>(rest > aOverM * x + cOverM))));
  }
}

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
function storeFactors(radix: u64): void {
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
function toWords(out: i32, words: i32, digits: i32, min: u64, radix: u64): void {
  estimateDigits(words * digits, min, radix);
  if (digits > 1) poolEstimates(words, digits);
  for (let i = storeFloors(out, 0, words); i < words; i = storeFloors(out, i, words)) {
    for (const end = i + 4; i < end; i++) {
      store<u32>(out + 4 * i, exactWord(STATES_AT + 8 * digits * i, digits, min, radix));
    }
  }
}

/**
 * Writes `count` words from address 0, a positive multiple of 16, and returns the last state. Each
 * word is made of so many `digits`: one state as a fraction of m, or several pooled.
 */
export function words(count: i32, x: u64, m: u64, digits: i32, min: i32): u64 {
  store<u64>(STATES_AT - 8, x);
  extend(STATES_AT, STATES_AT + 8 * LAG, 8, STEP_AT, m);
  const most = (ROUND / digits) & ~3;
  storeFactors(m - min);
  let from = STATES_AT + 8 * LAG;
  let end = from;
  for (let done = 0; done < count; done += most) {
    const length = count - done < most ? count - done : most;
    end = STATES_AT + 8 * length * digits;
    extend(from, end, 8 * LAG, LEAP_AT, m);
    toWords(4 * done, length, digits, min, m - min);
    memory.copy(STATES_AT - 8 * LAG, end - 8 * LAG, 8 * LAG);
    from = STATES_AT;
  }
  return load<u64>(end - 8);
}
