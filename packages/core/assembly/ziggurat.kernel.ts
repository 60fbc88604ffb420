// The usual paths of src/sampling/ziggurat.ts, which explains them.

/** After the words come two addresses, which a call moves on, and then the tables. */
const NEXT_TRY = 4 * 4096;
const NEXT_VARIATE = NEXT_TRY + 4;
const WIDTHS = NEXT_TRY + 8;
const SLACKS = WIDTHS + 8 * 257;
const STEPS = SLACKS + 8 * 256;
const LIMITS = STEPS + 8 * 512;

/** The float of the two words at `at`. */
function floatAt(at: i32, split: u32): f64 {
  const high = (<i64>(load<u32>(at) >> (32 - split))) << (53 - split);
  return <f64>(high | <i64>(load<u32>(at, 4) >> (split - 21))) / 9007199254740992.0;
}

/**
 * Turns tries into variates, which take the place of words that have been used. It stops at a try that
 * needs the tail or a logarithm, and leaves the last words before `end` too.
 */
export function variates(end: i32, split: u32): void {
  let at = load<i32>(NEXT_TRY);
  let to = load<i32>(NEXT_VARIATE);
  for (const last = end - 16; at < last; at += 8) {
    const first = load<u32>(at);
    const boxAndSign = first >> 23;
    const top = first & 0x7fffff;
    const point = ((<i64>top) << 30) | <i64>(load<u32>(at, 4) >> 2);
    const variate = <f64>point * load<f64>(8 * boxAndSign, STEPS);
    let advance = 8;
    // A test of integers is settled sooner than one of the variate, which cheapens a wrong prediction.
    if (top >= load<u32>(4 * boxAndSign, LIMITS)) {
      const box = 8 * (first >> 24);
      const width = load<f64>(box, WIDTHS);
      const widthAbove = load<f64>(box, WIDTHS + 8);
      const x = abs(variate);
      const aboveDiagonal =
        inline.always(floatAt(at + 8, split)) - (width - x) / (width - widthAbove);
      if (x < widthAbove || box === 0 || abs(aboveDiagonal) <= load<f64>(box, SLACKS)) break;
      at += 8;
      advance = 8 * <i32>(aboveDiagonal < 0);
    }
    store<f64>(to, variate);
    to += advance;
  }
  store<i32>(NEXT_TRY, at);
  store<i32>(NEXT_VARIATE, to);
}
