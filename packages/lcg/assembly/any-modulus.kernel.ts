// Congruences modulo any m below 2^64. The states are made a round at a time, each from the one
// LAG before it so that no product waits for another, and are then turned into words.
import { ROUND, STATES_AT, storeFactors, toWords } from './fractions';
import { highProduct } from './high-product';

const LAG = 8;

/** Where the caller puts a, c, floor(2^64 a / m) and floor(2^64 c / m), of one step and of LAG. */
const STEP_AT = 0x8000;
const LEAP_AT = STEP_AT + 32;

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
