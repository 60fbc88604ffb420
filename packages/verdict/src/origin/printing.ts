// How a log's reals were printed, as far as their digits show it.

/** The ways in which a value may have been shortened, as bits. A log keeps to one of them. */
export const ROUNDED = 1;
export const TRUNCATED = 2;
export const SINGLE = 4;

/** So many values show the format. */
const TELLING_VALUES = 1000;

/** The significant digits of the shortest text, and the power of ten of the first. */
function digitsOf(value: number): { digits: number; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split('e');
  return { digits: mantissa.replace('.', '').length, exponent: Number(exponent) };
}

/** The shortest text that reads back as this float32, as Java and NumPy print one. */
function shortestSingle(value: number): number {
  for (let digits = 1; ; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return short;
  }
}

export class Printing {
  /** The ways that it may have taken. */
  readonly ways: number;
  private readonly decimals: number;
  private readonly digits: number;
  private readonly hasExactSingles: boolean;

  /** Trailing zeros are lost in reading, so the longest values tell. */
  constructor(values: readonly number[]) {
    const first = values.slice(0, TELLING_VALUES);
    const shapes = first.filter((value) => value !== 0).map(digitsOf);
    this.digits = Math.max(...shapes.map(({ digits }) => digits));
    this.decimals = Math.max(...shapes.map(({ digits, exponent }) => digits - 1 - exponent));
    this.hasExactSingles = first.every((value) => Math.fround(value) === value);
    const maySingle =
      this.digits >= 7 &&
      (this.hasExactSingles ||
        first.every((value) => shortestSingle(Math.fround(value)) === value));
    this.ways = ROUNDED | TRUNCATED | (maySingle ? SINGLE : 0);
  }

  /** Its last decimal place. A format fixes either the decimals or the digits, and the coarser is safe for both. */
  private decimalsOf(value: number): number {
    return Math.min(this.decimals, this.digits - 1 - Math.floor(Math.log10(value)));
  }

  /** The width of the interval of reals that would be printed as this. */
  widthOf(value: number): number {
    const single = this.ways & SINGLE ? value * 2 ** -23 : 0;
    return Math.max(10 ** -this.decimalsOf(value), single, value * 2 ** -52);
  }

  /** The ways in which `real` would be printed as `value`. */
  waysOf(real: number, value: number): number {
    // The unit and the difference have been rounded too.
    const unit = 10 ** -this.decimalsOf(value);
    const slack = value * 2 ** -53 + unit * 2 ** -40;
    const excess = real - value;
    return (
      (Math.abs(excess) <= unit / 2 + slack ? ROUNDED : 0) |
      (excess >= -slack && excess < unit + slack ? TRUNCATED : 0) |
      (Math.fround(real) === Math.fround(value) ? SINGLE : 0)
    );
  }

  /** As the log would have it, in the first of these ways. */
  print(real: number, ways: number): number {
    if (ways & SINGLE) {
      return this.hasExactSingles ? Math.fround(real) : shortestSingle(Math.fround(real));
    }
    if (this.digits >= 16) return real;
    const decimals = this.decimalsOf(real);
    const cut = ways & ROUNDED ? real : Math.floor(real * 10 ** decimals) / 10 ** decimals;
    return Number(cut.toFixed(Math.min(decimals, 100)));
  }
}
