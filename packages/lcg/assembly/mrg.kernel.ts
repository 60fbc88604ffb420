// A multiple recursive generator modulo any m up to 2^64, which is passed as 0.
import { ROUND, STATES_AT, storeFactors, toWords } from './fractions';
import { highProduct } from './high-product';

/** A term is its lag in bytes, its multiplier a, and floor(2^64 a / m), in 8 bytes each. */
const TERM = 24;

/** Sets the states up to `end`. Each product is Shoup's, as in any-modulus.kernel.ts. */
function extend(end: i32, terms: i32, termsEnd: i32, m: u64): void {
  for (let at = STATES_AT; at < end; at += 8) {
    let sum: u64 = 0;
    for (let term = terms; term < termsEnd; term += TERM) {
      const x = load<u64>(at - load<i32>(term));
      const aOverM = load<u64>(term, 16);
      const rest = load<u64>(term, 8) * x - m - inline.always(highProduct(aOverM, x, 0)) * m;
      const product = rest + (m & -(<u64>(rest > aOverM * x)));
      // The sum reaches m just if it is at least m less the product.
      sum += product - (m & -(<u64>(sum >= m - product)));
    }
    store<u64>(at, sum);
  }
}

/**
 * Writes `count` words from address 0, a multiple of 4, each made of so many `digits`. It advances the
 * `order` states at the address `state`, after which stand `termCount` terms.
 */
export function words(
  count: i32,
  state: i32,
  order: i32,
  termCount: i32,
  m: u64,
  digits: i32,
): void {
  const size = 8 * order;
  const most = (ROUND / digits) & ~3;
  if (m !== 0) storeFactors(m);
  for (let done = 0; done < count; done += most) {
    const length = count - done < most ? count - done : most;
    const end = STATES_AT + 8 * length * digits;
    memory.copy(STATES_AT - size, state, size);
    extend(end, state + size, state + size + TERM * termCount, m);
    memory.copy(state, end - size, size);
    if (m !== 0) toWords(4 * done, length, digits, 0, m);
    else
      for (let i = 0; i < length; i++) store<u32>(4 * (done + i), load<u32>(8 * i, STATES_AT + 4));
  }
}
